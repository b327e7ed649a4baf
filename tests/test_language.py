"""Every text has its Indonesian, and the user's language is found."""

import json
import re
from string import Formatter

import pytest

import geodoc
from geodoc import language
from geodoc.authoring import catalogues, starting
from geodoc.cli import main
from geodoc.language import joined, msg, translated
from geodoc.methods import METHODS
from geodoc.resources import EXAMPLES

ENGLISH = re.compile(r"(?i)\b(the|is|of|and|with|this|your|each|usage|options|default|usually|show)\b")
NO_UNIT = "method: terzaghi\ngiven: {shape: square, B: 2 m, Df: 1 m, gamma: 18 kN/m3, c: 0 kPa, phi: 30}"


def slots(template):
    return sorted(
        {
            *(it[1:] for it in Formatter().parse(template) if it[1]),
            *re.findall(r"%(?:\(\w+\))?[sr]\b", template),
        },
        key=str,
    )


def test_no_text_is_missing_from_the_catalogues_and_none_is_left_over():
    """`python -m geodoc.authoring.catalogues` brings them up to date."""
    assert catalogues.templates().keys() == language.catalogue().keys()


def test_a_translation_has_the_values_and_the_keys_of_its_english():
    for english, indonesian in language.catalogue().items():
        assert slots(english) == slots(indonesian), english
        keys = set(re.findall(r"`([a-z_]+):?`", english))
        assert keys <= set(re.findall(r"\w+", indonesian)), english
        assert ENGLISH.findall(re.sub(r"`.*?`|{.*?}", "", indonesian).replace("each", "")) == [], english


def test_a_message_is_english_until_it_is_shown():
    message = joined([msg("the table ends above {bottom:g} m", bottom=2.5), "s1.2.csv"], ": ")
    assert message == "the table ends above 2.5 m: s1.2.csv"
    assert translated(message, "id") == "tabel berakhir sebelum kedalaman 2,5 m: s1.2.csv"


@pytest.mark.parametrize(
    ("flags", "settings", "is_indonesian"),
    [
        ([], {"LANG": "en_US.UTF-8"}, False),
        ([], {"LANG": "id_ID.UTF-8"}, True),
        ([], {"LANG": "id_ID.UTF-8", "LC_ALL": "C"}, False),
        ([], {"LANG": "en_IN.UTF-8", "GEODOC_LANG": "id"}, True),
        ([], {"LANG": "id_ID.UTF-8", "GEODOC_LANG": "en"}, False),
        (["--lang", "id"], {"GEODOC_LANG": "en"}, True),
        (["--lang=en"], {"GEODOC_LANG": "id"}, False),
    ],
)
@pytest.mark.parametrize("is_first", [True, False])
def test_the_flag_then_the_variable_then_the_system(
    bench, capsys, monkeypatch, flags, settings, is_indonesian, is_first
):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    command = ["build", str(bench.write(NO_UNIT))]
    assert main([*flags, *command] if is_first else [*command, *flags]) == 2
    cause = "phi memerlukan satuan" if is_indonesian else "phi needs a unit"
    assert f": error: {cause}" in capsys.readouterr().err


def test_scripts_and_the_results_file_keep_their_english(bench, monkeypatch):
    monkeypatch.setenv("GEODOC_LANG", "id")
    assert "phi needs a unit" in str(bench.refusal(NO_UNIT))
    report = bench.build(NO_UNIT.replace("phi: 30", "phi: 30°, V: 9000 kN").replace("Df: 1", "Df: 3"))
    (warning,) = json.loads(report.render("json"))["sections"]["s"]["cases"][0]["warnings"]
    assert warning["message"] == report.warnings[0].message
    assert warning["message"].startswith("Df is greater than B")
    assert report.failed_checks[0].endswith("does not hold")


@pytest.mark.parametrize("command", ["", "new", "serve", "build", "verify", "methods", "schema"])
def test_help_is_in_indonesian(capsys, command):
    with pytest.raises(SystemExit):
        main([*command.split(), "--lang", "id", "--help"])
    shown = capsys.readouterr().out
    assert shown.startswith("pemakaian: geodoc")
    assert ENGLISH.findall(shown) == []


@pytest.mark.parametrize(
    "arguments", [["build"], ["build", "x", "--to", "word"], ["bikin"], ["methods", "x"]]
)
def test_a_wrong_command_is_answered_in_indonesian(capsys, arguments):
    with pytest.raises(SystemExit):
        main(["--lang", "id", *arguments])
    assert ENGLISH.findall(capsys.readouterr().err) == []


def test_every_method_is_described_in_indonesian(capsys):
    for name in ["", *METHODS]:
        assert main(["methods", "--lang", "id", *name.split()]) == 0
    assert ENGLISH.findall(capsys.readouterr().out) == []


@pytest.mark.parametrize("example", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def test_a_new_projects_comments_are_in_indonesian(monkeypatch, example):
    monkeypatch.setenv("GEODOC_LANG", "id")
    texts = [data.decode() for path, data in starting.files(example).items() if path.suffix == ".yaml"]
    comments = [comment for text in texts for comment in starting.comments_in(text)]
    assert len(comments) > 5
    assert [it for it in comments if ENGLISH.search(re.sub(r"\w+: ", "", it))] == []


def test_a_notebook_shows_a_message_and_no_traceback(bench, capsys, monkeypatch):
    from IPython.core.interactiveshell import InteractiveShell

    monkeypatch.setenv("GEODOC_LANG", "id")
    monkeypatch.setenv("IPYTHONDIR", str(bench.folder))
    InteractiveShell().run_cell(f"import geodoc; geodoc.build({str(bench.write(NO_UNIT))!r})")
    shown = capsys.readouterr().out
    assert "phi memerlukan satuan" in shown
    assert "Traceback" not in shown


def test_a_notebook_shows_warnings_and_failed_checks_beside_the_report(bench):
    report = bench.build(NO_UNIT.replace("phi: 30", "phi: 30°, V: 9000 kN").replace("Df: 1", "Df: 3"))
    notes, _, frame = report._repr_html_().partition("<iframe")
    assert "Df is greater than B" in notes
    assert "TIDAK AMAN: s: sigma ≤ q_all" in notes
    assert "srcdoc" in frame


def test_a_notebook_shows_a_fault_in_a_text_as_a_message(bench):
    report = geodoc.build(bench.write("text: '{{ x }}'"))
    assert "unknown name &#x27;x&#x27; in this text" in report._repr_html_()
