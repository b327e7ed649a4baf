"""`geodoc serve`: a project's text beside its report, in a browser. The page is in templates/workbench."""

USUAL_PORT = 8765
