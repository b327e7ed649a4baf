import gc
import shutil
import textwrap
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from matplotlib.figure import Figure

import geodoc
from english import english_in
from geodoc.figures.sketches.drawing import MARK
from geodoc.writers import pictures
from page import Page
from printed import unprinted

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    phases=["generate"],  # shrinking a whole page takes minutes, and a failure names its equation anyway
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


def pytest_collection_finish():
    """As the command does: the usual threshold spends a good part of the time looking for garbage."""
    gc.freeze()
    gc.set_threshold(300_000)


@pytest.fixture(autouse=True, scope="session")
def own_settings(tmp_path_factory):
    """The tests read English, and leave nothing among the user's settings."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("GEODOC_LANG", raising=False)
        patch.setenv("LANGUAGE", "en")
        patch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
        yield


class Workbench:
    """Builds projects from text. A text without `sections:` is the body of one section, whose id is `s`."""

    def __init__(self, folder, *, reads_every_page=False):
        self.folder, self.reads_every_page = folder, reads_every_page
        self._built = {}

    def write(self, text, name="project.yaml"):
        text = textwrap.dedent(text).strip("\n")
        if not any(line.startswith(("sections:", "chapters:")) for line in text.splitlines()):
            text = "sections:\n  - id: s\n" + textwrap.indent(text, "    ")
        path = self.folder / name
        path.write_text(text + "\ngeodoc: 1\n", encoding="utf-8")
        return path

    def build(self, text):
        path = self.write(text)
        if not self.reads_every_page:
            return geodoc.build(path)
        # A test often asks one project for its case, then its page, then its warnings.
        files = frozenset((it, it.read_bytes()) for it in self.folder.rglob("*") if it.is_file())
        if files not in self._built:
            report = geodoc.build(path)
            assert unprinted(report) == []
            assert [word for it in report.warnings for word in english_in(it)] == []
            self._built[files] = report
        return self._built[files]

    def case(self, text):
        return self.build(text).sections["s"][0]

    def page(self, text):
        return Page(self.build(text).render("html"))

    def warnings(self, text):
        return " | ".join(warning.message for warning in self.build(text).warnings)

    def refusal(self, text):
        with pytest.raises(geodoc.ProjectError) as caught:
            self.page(text)
        assert [word for it in caught.value.diagnostics for word in english_in(it)] == []
        return caught.value


@pytest.fixture
def bench(tmp_path, request):
    """Every project in a method's tests is also held to having printed all that it computed."""
    return Workbench(tmp_path, reads_every_page=request.path.is_relative_to(ROOT / "tests" / "methods"))


@pytest.fixture(scope="session")
def bab5():
    return geodoc.build(ROOT / "projects" / "bab5.yaml")


def has_pango():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        return False
    return True


@pytest.fixture(scope="session")
def pango():
    if not has_pango():
        pytest.skip("Pango is not installed")


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip("no Chromium or Chrome is on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(params=["weasyprint", "typst"])
def engine(request):
    if request.param == "weasyprint":
        request.getfixturevalue("pango")
    return request.param


@pytest.fixture
def figures(monkeypatch):
    """Collects the figures that are drawn from a project's numbers, and so not the theory's sketches."""
    pictures._drawn.cache_clear()
    drawn, draw = [], Figure.draw

    def collect(figure, renderer):
        if figure.get_label() != MARK and figure not in drawn:
            drawn.append(figure)
        draw(figure, renderer)

    monkeypatch.setattr(Figure, "draw", collect)
    return drawn


@pytest.fixture
def blank_figures(monkeypatch):
    """For a test that reads many pages for their numbers alone: drawing would be most of its time."""
    monkeypatch.setattr(pictures, "drawn", lambda *_: b'<svg viewBox="0 0 300 200"></svg>')
