"""What goes wrong in a template. Jinja and Python say it in English only, so the usual ones are said anew."""

from __future__ import annotations

import re

from geodoc.language import Message, both

# The first pattern that matches the start of the English counts.
_INDONESIAN = {
    r"('.*') is undefined": r"nama \1 tidak dikenal",
    r".* has no attribute ('.*')": r"nama \1 tidak dikenal di sini",
    r".* has no element (.*)": r"daftar ini tidak memiliki unsur \1",
    r"access to attribute ('.*?') of": r"atribut \1 tidak boleh dipakai dalam templat",
    r"No filter named ('.*')": r"filter \1 tidak tersedia",
    r"No test named ('.*')": r"tes \1 tidak tersedia",
    r"Encountered unknown tag ('.*?').*closed is '(\w+)'": r"tag \1 tidak dikenal; tutup \2 dengan end\2",
    r"Encountered unknown tag ('.*?')": r"tag \1 tidak dikenal di sini",
    r"Unexpected end of template.*closed is '(\w+)'": r"{% \1 %} belum ditutup dengan {% end\1 %}",
    r"unexpected end of template, expected 'end of print": r"{{ belum ditutup dengan }}",
    r"unexpected end of template, expected 'end of statement": r"{% belum ditutup dengan %}",
    r"unexpected (end of template|'end of template')": r"ada {{ atau {% yang belum ditutup",
    r"Missing end of comment tag": r"{# belum ditutup dengan #}",
    r"expected token 'end of print statement', got (.*)": r"seharusnya ada }} sebelum \1",
    r"expected token 'end of statement block', got (.*)": r"seharusnya ada %} sebelum \1",
    r"expected token ('\W+'), got": r"tanda \1 belum ditulis",
    r"(Expected an expression, got|unexpected) 'end of": r"isi {{ }} atau {% %} kosong atau belum lengkap",
    r"unexpected ('.*'), expected ('.*')": r"tanda \1 tidak pada tempatnya; seharusnya \2",
    r"unexpected (?:char )?('.*'|\".*\")": r"tanda \1 tidak pada tempatnya",
    r"expected name or number": r"setelah titik harus ada nama atau angka",
    r"tag name expected": r"setelah {% harus ada nama tag, misalnya if",
    r".*keyword argument ('.*?')": r"argumen \1 tidak dikenal",
    r".*?(\w+)\(\) (missing|takes) .*argument": r"jumlah argumen \1() tidak sesuai",
    r".* object is not callable": r"ini bukan fungsi; hapus tanda kurung di belakangnya",
    r"maximum recursion depth": r"templat ini memanggil dirinya sendiri, atau bersarang terlalu dalam",
}


def said(error: Exception) -> Message:
    whole = getattr(error, "message", None) or str(error) or type(error).__name__
    english = whole.splitlines()[0][:200]
    if isinstance(whole, Message) and whole == english:
        return whole
    for pattern, indonesian in _INDONESIAN.items():
        if match := re.match(pattern, english):
            return both(english, match.expand(indonesian))
    return both(english, f"teks atau templat ini tidak dapat diolah ({english})")
