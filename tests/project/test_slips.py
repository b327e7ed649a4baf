"""A newcomer's slips are named on their own line, and following the hint gives what was meant."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geodoc
from english import english_in
from geodoc.diagnostics import told
from geodoc.mends import mended
from mistakes import SOUND, WITH_A_HINT, WITH_A_MEND, made


def built(folder, text):
    (folder / "proyek.yaml").write_bytes(text.encode())
    try:
        return geodoc.build(folder)
    except geodoc.ProjectError as error:
        return error


def after_mending(folder, text):
    for _ in range(4):
        if isinstance(outcome := built(folder, text), geodoc.Report):
            return outcome
        text = mended(text, outcome.diagnostics[0])
        assert text, f"no mend for {outcome}"
    pytest.fail(f"the mends do not end: {outcome}")


def said(diagnostic):
    return " ".join([diagnostic.message, *diagnostic.hints])


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    return dict(built(tmp_path_factory.mktemp("sound"), SOUND).sections["tapak"][0])


@pytest.mark.parametrize(("old", "new", "words"), WITH_A_MEND, ids=[it[1] for it in WITH_A_MEND])
def test_a_slip_is_named_on_its_line_and_its_mend_works(tmp_path, sound, old, new, words):
    text, lines = made(old, new)
    first = built(tmp_path, text).diagnostics[0]
    assert first.position.line in lines
    assert words in said(first)
    assert english_in(first) == []
    assert dict(after_mending(tmp_path, text).sections["tapak"][0]) == sound


@pytest.mark.parametrize(("old", "new", "words", "unsafe"), WITH_A_HINT, ids=[it[1] for it in WITH_A_HINT])
def test_where_only_the_author_knows_the_hint_is_safe(tmp_path, old, new, words, unsafe):
    text, lines = made(old, new)
    first = built(tmp_path, text).diagnostics[0]
    assert first.position.line in lines
    assert words in said(first)
    assert not unsafe or not re.search(rf"{unsafe}\b", said(first))
    assert english_in(first) == []


@pytest.mark.parametrize(
    "new",
    ["V: 90", "V: 90 kN/m", "Nc: 30", "Q: 90 ton", "V: -", "V: 90 ton (x2)", "phi: 3O", "V: 2.10-3 ton"],
)
def test_no_click_chooses_a_unit_or_a_meaning_for_the_author(tmp_path, new):
    text, _ = made("V: 90 ton", new)
    assert [mended(text, it) for it in built(tmp_path, text).diagnostics] == [None]


def test_a_mend_keeps_windows_line_ends_and_comments(tmp_path):
    text = made("      B: 2 m", "      B = 2 m   # lebar")[0].replace("\n", "\r\n")
    (first,) = built(tmp_path, text).diagnostics
    assert mended(text, first) == text.replace("B = 2", "B: 2")


def test_several_slips_are_told_in_one_run(tmp_path):
    text = SOUND.replace("c: 8", "c:8").replace("  method", " method").replace("V: 90", "V = 90")
    assert [it.position.line for it in built(tmp_path, text).diagnostics] == [11, 23, 28]


@pytest.mark.parametrize(
    ("given", "hint"),
    [("S_izin: 25 mm", "S_all, the"), ("S_maks: 25 mm", "S_all ("), ("penurunan_ijin: 25 mm", "S_all, the")],
)
def test_a_limit_is_never_steered_to_a_settlement(bench, given, hint):
    error = bench.refusal(f"method: settlement\ngiven: {{{given}}}")
    assert hint in str(error)
    assert "S_i" not in said(error.diagnostics[0]).replace("S_izin", "")


def test_an_equation_is_not_steered_to_another_subscript(bench):
    error = bench.refusal("given: {S_i: 5 mm}\nsteps: [{check: S_i <= S_izin}]")
    assert "did you mean" not in str(error)


@pytest.mark.parametrize("path", ['"data\\tanah.csv"', '"data\\\\tanah.csv"', "data\\tanah.csv"])
def test_a_windows_path_is_read_as_meant(tmp_path, path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "tanah.csv").write_text("B (m)\n2\n3\n")
    report = built(tmp_path, f"geodoc: 1\nsections:\n- id: s\n  cases: {path}\n  steps: [A = B^2]\n")
    assert [case["A"].m for case in report.sections["s"]] == [4, 9]


@pytest.mark.parametrize(
    ("path", "hint"),
    [
        ('"C:\\Users\\Ani\\lab.csv"', "write only lab.csv"),
        ('"D:\\bor.csv"', "copy the file beside"),
        ("lab", "did you mean lab.csv?"),
        ("LAB_", "did you mean lab.csv?"),
    ],
)
def test_a_file_that_is_not_found(bench, path, hint):
    (bench.folder / "lab.csv").write_text("B (m)\n2\n")
    assert hint in str(bench.refusal(f"cases: {path}\nsteps: [A = B^2]"))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("c: 0 kPa", "c: 0,12 kg/m2", "is 0.12 kg/cm² meant?"),
        ("gamma_sat: 20", "gamma_s: 20", "gamma_s is not a soil property"),
        ("  - title: Kes", "  - given: {method: vesic}\n  - title: Kes", "nothing is calculated"),
        ("  - title: Kes", "  - sweep: {B: [1 m]}\n  - title: Kes", "terzaghi above does not get"),
    ],
)
def test_a_slip_that_builds_is_warned_of(tmp_path, old, new, words):
    (warning,) = built(tmp_path, made(old, new)[0]).warnings
    assert words in warning.message


@settings(max_examples=150)
@given(st.data())
def test_any_slip_of_the_finger_gives_a_report_or_a_message_in_indonesian(tmp_path, data):
    at = data.draw(st.integers(0, len(SOUND) - 1))
    typed = data.draw(st.sampled_from(["", " ", "  ", "\n", *":=-#>|[]{}\"'\\,;&*!"]))
    text = SOUND[:at] + typed + SOUND[at + data.draw(st.integers(0, 3)) :]
    outcome = built(tmp_path, text)
    for diagnostic in outcome.warnings if isinstance(outcome, geodoc.Report) else outcome.diagnostics:
        assert english_in(diagnostic) == [], told(diagnostic, "id")
        assert mended(text, diagnostic) != text


def test_a_text_is_steered_by_meaning_and_not_to_another_symbol(bench):
    error = bench.refusal(SOUND.replace("geodoc: 1", "").replace("tapak.q_all", "tapak.q_izin"))
    assert error.diagnostics[0].hints == ("did you mean q_all, the allowable bearing capacity?",)
    assert "did you mean" not in str(bench.refusal("steps: [P_izin = 1, y = q_izin]"))
