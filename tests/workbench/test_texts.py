"""Saving, and adding to a text."""

import pytest

from geodoc.project.yaml_reader import parse_tree
from geodoc.workbench.asking import Refused
from geodoc.workbench.editing import put
from geodoc.workbench.writing import block, flow, plain
from served import opened


@pytest.mark.parametrize(
    ("before", "added", "after"),
    [
        (b"a: 1\n", "γ", "a: 1\nγ\n".encode()),
        (b"\xef\xbb\xbfa: 1\r\n", "b", b"\xef\xbb\xbfa: 1\r\nb\r\n"),
        ("\ufeffa: °\r\n".encode("utf-16-le"), "γ", "\ufeffa: °\r\nγ\r\n".encode("utf-16-le")),
        ("a: °\r\n".encode("cp1252"), "m³", "a: °\r\nm³\r\n".encode("cp1252")),
        ("a: °\r\n".encode("cp1252"), "γ", "\ufeffa: °\r\nγ\r\n".encode()),
    ],
)
def test_a_file_keeps_its_form_and_every_character(tmp_path, before, added, after):
    ask = opened(tmp_path, "")
    (tmp_path / "proyek.yaml").write_bytes(before)
    read = ask("read", file="proyek.yaml")
    ask("save", file="proyek.yaml", text=f"{read['text']}{added}\n", version=read["version"])
    assert (tmp_path / "proyek.yaml").read_bytes() == after


@pytest.mark.parametrize(("keeps_mine", "texts"), [(True, ["mine", "theirs"]), (False, ["theirs", "mine"])])
def test_a_conflict_keeps_both_texts(tmp_path, keeps_mine, texts):
    ask = opened(tmp_path, "first")
    version = ask("read", file="proyek.yaml")["version"]
    (tmp_path / "proyek.yaml").write_text("theirs")
    (tmp_path / "proyek-salinan.yaml").write_text("an earlier copy")
    with pytest.raises(Refused, match="changed elsewhere"):
        ask("save", file="proyek.yaml", text="mine", version=version)
    copy = ask("settle", file="proyek.yaml", text="mine", keepsMine=keeps_mine)["copy"]
    assert [(tmp_path / name).read_text() for name in ("proyek.yaml", copy)] == texts
    assert (tmp_path / "proyek-salinan.yaml").read_text() == "an earlier copy"


@pytest.mark.parametrize(
    ("index", "marked"),
    [
        (1, "sections:\n  - a: 1 # x\n‹\n  - id: n\n›\n  # of b\n  - b: 2\n"),
        (0, "sections:\n‹- id: n\n›# of a\n- a: 1\n- b: 2"),
        (1, "sections:\n    - text: >\n        # no comment\n‹\n    - id: n\n›\nz: 1\n"),
        (1, "sections:\n\t- a: 1‹\n\n\t- id: n›"),
        (1, "x: &x {a: 1}\nsections:\n  - *x\n‹\n  - id: n\n›"),
        (1, "sections: [{a: 1,5 m}‹, {id: n}›,\n  {b: 2}] # x"),
        (0, "sections: [‹{id: n}›]"),
        (0, "sections: # none\n‹  - id: n\n›z: 1"),
        (0, "z: 1\n‹\nsections:\n  - id: n\n›"),
        (0, "{z: 1‹, sections: [{id: n}]›}"),
    ],
)
def test_a_section_is_added_in_the_texts_own_style(index, marked):
    head, added, tail = marked.replace("›", "‹").split("‹")
    assert put(head + tail, ["sections", index], {"id": "n"}) == head + added + tail


def test_a_value_is_replaced_with_all_its_lines():
    text = "soil:\n  layers:\n    - a: 1 # old\n  water_table: 1 m # kept\n"
    assert put(text, ["soil", "layers"], "t.csv") == "soil:\n  layers: t.csv\n  water_table: 1 m # kept\n"


def test_a_text_that_cannot_take_it_is_refused():
    with pytest.raises(Refused, match="Type it yourself"):
        put("x: &x [1]\nsections: *x", ["sections", 0], {"id": "n"})


@pytest.mark.parametrize(
    "text", ["a: b", "No. #1", "*x", "a, b", "1,5", "- x", '"q', "{{ a }}", "", "-2 m", "a\\b"]
)
def test_a_value_reads_back_as_it_was(text):
    value = {"a": text, "b": [text], "c": [{"d": text}]}
    assert plain(parse_tree("\n".join(block(value)), "")) == plain(parse_tree(flow(value), "")) == value
