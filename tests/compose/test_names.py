"""A template may name only what its method declares."""

import re
from functools import cache

import pytest

import geodoc
from dry_run import LITERALS, SOURCE, DryRun, math_names
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Choice
from geodoc.compose.text import library
from geodoc.compose.text.library import Library
from geodoc.methods import METHODS
from geodoc.project.sources import read_sources
from geodoc.resources import TEMPLATES
from page import Page

TEXTS = "".join(path.read_text(encoding="utf-8") for path in TEMPLATES.rglob("*.j*"))
FAILING_GROUP = """
method: pile_group
given: {D: 35 cm, a: 1.05 m, rows: 2, columns: 2, Q_all: 300 kN, P: 1700 kN}
"""


def misspelt_group():
    text = (TEMPLATES / "methods" / "pile_group.md.j2").read_text(encoding="utf-8")
    return text.replace('case, "group"', 'case, "gruop"').replace('case, "pile")', 'case, "piles")')


@pytest.mark.parametrize("method", METHODS)
def test_every_name_in_every_branch_of_a_template_is_declared(method):
    run = DryRun(method)
    assert run.faults == set()
    assert run.cited == set(METHODS[method].sources)


@pytest.mark.parametrize(
    ("method", "file", "right", "wrong"),
    [
        ("pile_group", "methods/pile_group", 'case, "tension"', 'case, "tensoin"'),
        ("pile_group", "methods/pile_group", '"P_pile"]', '"P_piles"]'),
        ("pile_group", "methods/pile_group", '== "read"', '== "red"'),
        ("pile_group", "methods/pile_group", "@sardjono1996", "@terzaghi1943"),
        ("hansen", "general_capacity", '"b_c_prime", brief', '"b_c_prim", brief'),
        ("hansen", "general_capacity", '"weight" in', '"wieght" in'),
        ("hansen", "general_capacity", '"q_ult:lesser"', '"q_ult:leser"'),
        ("slope", "methods/slope", '!= "polyline"', '!= "polygon"'),
        ("slope", "methods/slope", 'table_of("other_slides")', 'table_of("other_slide")'),
        ("slope", "cross_section", 'load.value("x_to")', 'load.valeu("x_to")'),
        ("oedometer", "methods/oedometer", 'case.figure("taylor"', 'case.figure("tailor"'),
        ("settlement", "methods/settlement", "$sigma_p$, tanah", "$sigma_pp$, tanah"),
        ("terzaghi", "steps", 'it.kind == "solve"', 'it.kind == "solv"'),
    ],
)
def test_a_misspelt_name_is_found_wherever_it_stands(method, file, right, wrong):
    path = TEMPLATES / f"{file}.md.j2"
    text = path.read_text(encoding="utf-8")
    assert right in text
    assert DryRun(method, {path: text.replace(right, wrong)}).faults


@cache
def is_used(word):
    stem, _, rest = word.partition("_")
    if f"words.{word}" in TEXTS or word.startswith("soil_name_"):
        return True
    is_built = f'"{stem}_' in SOURCE + TEXTS and rest.lower() in SOURCE.lower()
    return is_built or bool(stem == "web" and re.search(rf"\b{rest}\b", TEXTS))


@pytest.mark.parametrize("name", METHODS)
def test_a_methods_vocabulary_fits_its_declarations(name):
    run, method = DryRun(name), METHODS[name]
    vocabulary = run.vocabulary
    assert set(vocabulary.columns) <= run.names["column"]
    assert set(vocabulary.notation) <= {*CATALOGUE, *method.quantities, *method.notes}
    assert set(vocabulary.forms) <= LITERALS | {f"{shape}_sand" for shape in LITERALS}
    choices = {key: it.options for key, it in method.inputs.items() if isinstance(it, Choice)}
    chosen = {word for words in (*choices.values(), *method.notes.values()) for word in words}
    noted = {f"{key}_{word}" for key, words in method.notes.items() for word in words}
    for key in vocabulary.words.keys() - chosen - noted - method.inputs.keys() - LITERALS:
        assert is_used(key), key
    written = [scalar.text for scalar in (*vocabulary.warnings.values(), *vocabulary.forms.values())]
    terms = [quantity.term for quantity in method.quantities.values()]
    assert math_names(" ".join(written + terms)) <= run.names["value"] | CATALOGUE.keys()


def test_every_warning_has_its_indonesian_words_and_no_words_are_spare():
    worded = {code for name in METHODS for code in DryRun(name).vocabulary.warnings}
    raised = set(re.findall(r'(?:\.warn|Caution)\(\s*"(\w+)",', SOURCE)) - {"own"}
    assert raised <= worded
    assert {code for code in worded - LITERALS if not code.startswith(("unusual_FS_", "no_"))} == set()


def test_every_source_is_in_the_bibliography():
    (listed,) = Library(None).data("sources.yaml")
    works = read_sources(listed.entries)
    hosts = {work.cited_in.text for work in works.values() if work.cited_in}
    for_authors = {"bsn2017"}  # the standard that sets their required factors
    assert {key for method in METHODS.values() for key in method.sources} | hosts | for_authors == set(works)


def test_a_misspelt_check_in_a_built_in_template_stops_the_report(bench, monkeypatch):
    read = library.read_text
    monkeypatch.setattr(
        library, "read_text", lambda path: misspelt_group() if "group" in path.name else read(path)
    )
    with pytest.raises(geodoc.ProjectError, match="pile_group has no check or branch 'gruop'"):
        bench.page(FAILING_GROUP)


def test_in_a_projects_template_it_is_warned_of_and_the_failures_still_print(bench):
    (bench.folder / "gaya" / "methods").mkdir(parents=True)
    (bench.folder / "gaya" / "methods" / "pile_group.md.j2").write_text(misspelt_group(), encoding="utf-8")
    report = bench.build("templates: gaya\nsections:\n  -" + FAILING_GROUP.replace("\n", "\n    "))
    assert Page(report.render("html")).text.count("TIDAK AMAN") == 2
    first, second = (warning for warning in report.warnings if warning.position.file.endswith(".j2"))
    assert ("gruop" in first.position.source, first.hints) == (True, ("did you mean group?",))
    assert "'piles'" in second.message
