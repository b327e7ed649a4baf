"""The keys of a project file: where each stands, what it means, and what people call it."""

from __future__ import annotations

from collections.abc import Collection

from geodoc.diagnostics import folded, known_here, nearest
from geodoc.language import Message, either, msg
from geodoc.mends import Edit, certain

SETTINGS = (
    *("soil", "given", "tables", "notation", "units"),
    *("decimals", "digits", "rounding", "discussion", "sketches"),
)
WORDS = ("id", "title", "label", "text", "text_after")
GENERATED = ("theory", "every_case", "flow_chart")
HEADING = ("title", "chapter", "appendix")
_CALCULATION = ("method", "sweep", "cases", "worked", "equations", "steps", "smallest", "largest")

SECTION_KEYS = (*WORDS, *_CALCULATION, *GENERATED, *SETTINGS, "table", "chart", "claims", "sections")
CHAPTER_KEYS = (*HEADING, "sections", *SETTINGS)
DOCUMENT_KEYS = ("geodoc", "decimal", "thousands", "templates", "style", "cover", "sources", "methods")
TOP_KEYS = (*DOCUMENT_KEYS, *CHAPTER_KEYS, "chapters")
SOIL_KEYS = ("layers", "source", "water_table", "gamma_w")
PROSE_KEYS = ("text", "text_after")
TEXT_KEYS = (*PROSE_KEYS, "title", "label", "name", "description", "source")

MEANINGS = {
    "geodoc": msg("the version of this file's format"),
    "title": msg("a heading"),
    "chapter": msg("its number, for BAB V and 5.1"),
    "appendix": msg("its letter, for LAMPIRAN A and A.1"),
    "decimal": msg("the decimal mark in this file: comma or point"),
    "thousands": msg("true prints 12.345,6"),
    "templates": msg("a folder of your own templates"),
    "style": msg("how the pages look: skripsi, laporan, a file, or keys"),
    "cover": msg("the front page, and who signs"),
    "sources": msg("works that a text can cite as @key"),
    "chapters": msg("each written here, or the name of its file"),
    "sections": msg("the report's parts in order; each starts with a dash"),
    "soil": msg("the soil profile"),
    "source": msg("where it comes from, which the report prints"),
    "layers": msg("from the top down; each starts with a dash"),
    "given": msg("inputs, each with its unit; they hold for all inside"),
    "methods": msg("methods of your own, or the files that hold them"),
    "tables": msg("your own tables, to look up in or to sum over"),
    "notation": msg("a name's symbol, description, unit or digits"),
    "units": msg("the units of the results"),
    "decimals": msg("at least so many decimals in a result"),
    "digits": msg("at least so many significant digits in a result"),
    "rounding": msg("printed: each result goes on as it is printed"),
    "discussion": msg("false leaves out the sentences that discuss results"),
    "sketches": msg("false leaves out the sketches of the theory"),
    "id": msg("a short name, by which others use its results"),
    "label": msg("a word that tells its results from another section's"),
    "text": msg("your words, in Markdown; double braces quote a result"),
    "text_after": msg("your words after the calculation"),
    "method": msg("how it is calculated"),
    "sweep": msg("lists or ranges of inputs; every combination is a case"),
    "cases": msg("cases one by one, or a file with a row for each"),
    "worked": msg("cases shown step by step: how many, all, or a list"),
    "equations": msg("replacements for the method's own equations"),
    "steps": msg("your own equations and checks"),
    "smallest": msg("finds the least input that passes every check"),
    "largest": msg("finds the greatest input that passes every check"),
    "theory": msg("the formulas of later sections: all, or their ids"),
    "every_case": msg("works every case of the section with this id"),
    "flow_chart": msg("true draws how the sections feed each other"),
    "table": msg("the table of all cases"),
    "chart": msg("a chart of results"),
    "claims": msg("someone else's numbers, for `geodoc verify`"),
    "eq": msg("an equation, such as A = B*L"),
    "check": msg("a condition that ends in AMAN or TIDAK AMAN"),
    "warn": msg("a condition under which its text is a warning"),
    "if": msg("a condition that chooses between then and else"),
    "lookup": msg("a name to read from a table"),
    "iterate": msg("a name to find by trials"),
    "words": msg("the check's own words for holding and failing"),
    "each": msg("a table, or layers, whose every row takes the steps"),
    "solve": msg("the unknown to solve the equation for"),
}

_CALLED = {
    "title": "judul heading",
    "chapter": "bab",
    "appendix": "lampiran",
    "cover": "sampul",
    "style": "gaya",
    "decimal": "desimal",
    "decimals": "desimal",
    "units": "satuan",
    "unit": "satuan",
    "rounding": "pembulatan",
    "discussion": "pembahasan",
    "sections": "subbab bagian seksi",
    "soil": "tanah data_tanah profil_tanah",
    "layers": "lapisan lapis lapisan_tanah",
    "water_table": "MAT muka_air muka_air_tanah air_tanah GWL kedalaman_air kedalaman_MAT",
    "gamma_w": "gamma_air γw",
    "name": "nama jenis jenis_tanah deskripsi uraian",
    "source": "sumber",
    "sources": "pustaka daftar_pustaka referensi",
    "method": "metode metoda cara",
    "given": "diketahui data masukan input inputs parameter",
    "sweep": "variasi",
    "cases": "kasus",
    "text": "teks isi tulisan narasi uraian kalimat paragraf keterangan",
    "steps": "langkah hitungan perhitungan rumus",
    "equations": "persamaan rumus",
    "eq": "persamaan rumus",
    "check": "cek periksa syarat kontrol",
    "if": "jika",
    "then": "maka",
    "theory": "teori",
    "smallest": "terkecil",
    "largest": "terbesar",
    "table": "tabel",
    "tables": "tabel",
    "chart": "grafik",
    "file": "berkas",
    "sheet": "lembar",
    "columns": "kolom",
    "rows": "baris",
    "from": "dari mulai",
    "to": "sampai hingga",
    "step": "langkah interval selang",
    "symbol": "simbol lambang",
    "description": "keterangan deskripsi",
    "author": "penulis penyusun nama",
    "date": "tanggal",
}


def called(typed: str, known: Collection[str]) -> list[str]:
    """Gives the keys that people call by this word, or that differ from it only in capitals."""
    return [key for key in known if folded(typed) in map(folded, [key, *_CALLED.get(key, "").split()])]


def is_a_key(word: str) -> bool:
    return word in (*TOP_KEYS, *SECTION_KEYS, *SOIL_KEYS)


def home_of(key: str) -> Message | None:
    """Says where a key belongs, for one that stands at the wrong depth."""
    if key in SOIL_KEYS and key != "source":
        return msg("`{key}` belongs under `soil:`, two spaces further in than that", key=key)
    if key in SECTION_KEYS and key != "sections":
        return msg(
            "`{key}` belongs to a section: start it in the column of the section's other keys", key=key
        )
    if key in TOP_KEYS:
        return msg("`{key}` belongs to the whole project: start it at the left edge of its line", key=key)
    return None


def hints_for_key(typed: str, known: Collection[str]) -> list[Message]:
    """Goes by what people call a key, then by where it belongs, and only then by its spelling."""
    meant, home = called(typed, known), home_of(typed)
    if meant:
        hint = _did_you_mean(meant)
        return [certain(hint, Edit(typed, meant[0])) if len(meant) == 1 else hint]
    close = nearest(typed, known)
    if close and not home:
        hint = _did_you_mean([close])
        return [certain(hint, Edit(typed, close)) if len(typed) > 3 else hint]
    if elsewhere := called(typed, (*TOP_KEYS, *SECTION_KEYS, *SOIL_KEYS)):
        home = home or home_of(elsewhere[0])
    hints = [home] if home else []
    hints += [_did_you_mean([close])] if close else []
    return hints or [known_here(known)]


def _did_you_mean(keys: list[str]) -> Message:
    hint = msg("did you mean {match}?", match=either(keys))
    for key in filter(MEANINGS.__contains__, keys):
        hint += msg(" ({key}: {meaning})", key=key, meaning=MEANINGS[key])
    return hint
