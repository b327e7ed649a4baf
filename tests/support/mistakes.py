"""Mistakes as a newcomer would make them, each in one place of a sound project. All are invented."""

SOUND = """\
geodoc: 1
chapter: 5
title: Analisis Hitungan

soil:
  water_table: 2 m
  layers:
    - name: Lanau
      bottom: 1 m
      gamma: 17 kN/m³
      c: 8 kPa
      phi: 24°
    - name: Pasir
      bottom: 8 m
      gamma: 18 kN/m³
      gamma_sat: 20 kN/m³
      c: 0 kPa
      phi: 31°

sections:
  - id: tapak
    title: Daya Dukung
    method: terzaghi
    given:
      shape: square
      B: 2 m
      Df: 1,5 m
      V: 90 ton
      SF: 3
    steps:
      - K = 0.5*tan(45° + phi/2)^2
      - P_izin = q_all*B*B

  - title: Kesimpulan
    text: >
      Daya dukung izin adalah {{ tapak.q_all }}.
      Fondasi dapat dipakai.
"""

# What is typed in place of what. geodoc's one-click mends must lead back to the sound project's results.
WITH_A_MEND = [
    ("geodoc: 1", "geodoc:1", "space"),
    ("chapter: 5", "chapter = 5", "colon"),
    ("chapter: 5", "bab: 5", "chapter"),
    ("title: Analisis Hitungan", "title: Analisis: Hitungan", "quotes"),
    ("title: Analisis Hitungan", 'title: "Analisis Hitungan', "not closed"),
    ("title: Analisis Hitungan", "Title: Analisis Hitungan", "title"),
    ("soil:", "soil", "colon"),
    ("soil:", "tanah:", "soil"),
    ("  water_table: 2 m", "  MAT: 2 m", "water_table"),
    ("  water_table: 2 m", "   water_table: 2 m", "not in line"),
    ("  water_table: 2 m", "  water table: 2 m", "water_table"),
    ("  layers:", "  lapisan:", "layers"),
    ("  layers:", "  layers;", "colon"),
    ("    - name: Lanau", "    -name: Lanau", "space is missing after the dash"),
    ("    - name: Lanau", "      name: Lanau", "dash"),
    ("    - name: Pasir", "      name: Pasir", "dash"),
    ("    - name: Pasir", "    name: Pasir", "dash"),
    ("    - name: Pasir", "     - name: Pasir", "not in line"),
    ("    - name: Pasir", "    - nama: Pasir", "name"),
    ("      bottom: 8 m", "      kedalaman: 8 m", "bottom"),
    ("      bottom: 8 m", "      bottom 8 m", "colon"),
    ("      gamma: 17 kN/m³", "      γ: 17 kN/m³", "moist unit weight"),
    ("      gamma: 17 kN/m³", "      gamma: 17", "17 kN/m³"),
    ("      gamma_sat: 20", "      gamma_jenuh: 20", "saturated"),
    ("      gamma_sat: 20", "      γsat: 20", "saturated"),
    ("      c: 8 kPa", "      c': 8 kPa", "cohesion"),
    ("      c: 8 kPa", "      C: 8 kPa", "cohesion"),
    ("      phi: 24°", "      sudut geser dalam: 24°", "friction angle"),
    ("      phi: 31°", "      phi: 31", "31°"),
    ("      phi: 31°", "    - phi: 31°", "first line has a dash"),
    ("      c: 8 kPa\n      phi: 24°", "      c: 8 kPa, phi: 24°", "two keys"),
    ("sections:", "section:", "sections"),
    ("sections:", " sections:", "not in line"),
    ("  - id: tapak", "  id: tapak", "dash"),
    ("    title: Daya Dukung", "    judul: Daya Dukung", "title"),
    ("    method: terzaghi", "    metode: terzaghi", "method"),
    ("    method: terzaghi", "    method: Terzaghi", "terzaghi"),
    ("    method: terzaghi", "      method: terzaghi", "not in line"),
    ("    method: terzaghi", "  method: terzaghi", "not in line"),
    ("    given:", "    given", "colon"),
    ("    given:", "    diketahui:", "given"),
    ("    given:\n      shape", "    given: shape", "two keys"),
    ("      shape: square", "      shape: persegi", "square"),
    ("      shape: square", "      shape: bujur sangkar", "square"),
    ("      shape: square", "      bentuk: square", "shape"),
    ("      shape: square", "      shape:square", "space"),
    ("      shape: square", "        shape: square", "not in line"),
    ("      B: 2 m", "      B=2 m", "colon"),
    ("      B: 2 m", "      b: 2 m", "width"),
    ("      B: 2 m", "      lebar_pondasi: 2 m", "width"),
    ("      B: 2 m", "      B: 2", "2 m"),
    ("      B: 2 m", "     B: 2 m", "not in line"),
    ("      B: 2 m", "    B: 2 m", "not in line"),
    ("      B: 2 m", "      B: [2 m]", "sweep"),
    ("      B: 2 m", "      B: [2] m", "own unit"),
    ("      B: 2 m\n      Df: 1,5 m", "      B = 2 m\n      Df = 1,5 m", "colon"),
    ("      Df: 1,5 m", "      kedalaman: 1,5 m", "Df"),
    ("      V: 90 ton", "      beban: 90 ton", "vertical load"),
    ("      SF: 3", "      FK: 3", "safety factor"),
    ("      SF: 3", "    SF: 3", "under `given:`"),
    ("      SF: 3", "      SF 3", "colon"),
    ("0.5*tan", "0,5*tan", "decimal point"),
    ("q_all*B*B", "q_all x B x B", "not x"),
    ("      - P_izin = q_all*B*B", "      P_izin = q_all*B*B", "dash"),
    ("      - P_izin = q_all*B*B", "      - P_izin = q_all*B*B\n        unit: kN", "eq:"),
    ("  - title: Kesimpulan", "    title: Kesimpulan", "dash"),
    ("  - title: Kesimpulan", "  - title Kesimpulan", "colon"),
    ("    text: >", "    teks: >", "text"),
    ("    text: >\n      Daya", "    text: > Daya", "text"),
    ("    text: >\n      Daya dukung izin adalah", "    text: Hasil: daya dukung izin adalah", "text: >"),
    ("      Fondasi dapat", "Fondasi dapat", "text"),
    ("    text: >\n      Daya dukung izin adalah {{", "    text: {{", "text"),
    ("      V: 90 ton", "      V: 90 ton.", "no stop"),
    ("      V: 90 ton", "      V: 9O ton", "letter O"),
    ("      V: 90 ton", "      V: ± 90 ton", "nothing before or after"),
    ("      B: 2 m", "      B: 2 000 mm", "no space"),
    ("      V: 90 ton", "      *V: 90 ton*", "bold"),
    ("      V: 90 ton", "[24/12 10.15] Dosen: V: 90 ton", "chat"),
    ("      B: 2 m", "      B: 2 (m)", "without brackets"),
    ("      B: 2 m", "      B: dua meter", "digits"),
    ("      SF: 3", "      SF: 3 kali", "no unit"),
    ("      phi: 31°", "      phi: 31o", "degrees"),
    ("      phi: 31°", "      phi: 30°60'", "decimal degrees"),
    ("      c: 8 kPa", "      c: 8 kN per m2", "symbol"),
    ("      gamma: 18 kN/m³", "      gamma: 18000 x 10-3 kN/m³", "power of ten"),
    ("    - name: Pasir", "    2. name: Pasir", "dash"),
    ("      - P_izin", "      -P_izin", "space is missing after the dash"),
    ("      - K = 0.5", "      -K = 0.5", "space is missing after the dash"),
    ("P_izin = q", "P izin = q", "no space"),
    ("q_all*B*B", "q_all*POWER(B;2)", "spreadsheet"),
    ("q_all*B*B", "q_all*[B*B]", "square brackets"),
]

# Where only the author knows the mend: the words that the message must have, and those that it must not.
WITH_A_HINT = [
    ("      V: 90 ton", "      V: 90", "90 kN or 90 ton", ""),
    ("      V: 90 ton", "      V: 90 kN/m", "per metre", ""),
    ("      V: 90 ton", "      V: 90 t/m2", "whole load", ""),
    ("      V: 90 ton", "      Q: 90 ton", "V (vertical load", "overburden"),
    ("      V: 90 ton", "      P: 90 ton", "V (vertical load", ""),
    ("      SF: 3", "      S_izin: 25 mm", "S_all, the", "S_i"),
    ("      SF: 3", "      Nc: 30", "geodoc calculates that", ""),
    ("      V: 90 ton", "      V: 50 ton + 40 ton", "add them up", ""),
    ("      Df: 1,5 m", "      Df: 1, 5 m", "`1,5 m`", "sweep"),
    ("      Df: 1,5 m", "      Df: 3/2 m", "`1,5 m`", ""),
    (
        "      shape: square\n      B: 2 m\n      Df: 1,5 m\n      V",
        "      B: 2 m\n      Df: 1,5 m\n      V",
        "with no `shape`",
        "divide",
    ),
    ("      gamma_sat: 20", "      gamma: 20", "gamma_sat", ""),
    ("      SF: 3", "    sweep: {SF: 2 s/d 3}", "{from: 2, to: 3, step", ""),
    ("    method: terzaghi", "    method: Terzaghi dan Vesic", "[terzaghi, vesic]", ""),
    ("q_all*B*B", "0,8.q_all.B", "`P_izin = 0.8*q_all*B`", ""),
    ("q_all*B*B", "ROUNDUP(90 ton/V;0)", "`P_izin = ceil(90 [ton]/V)`", ""),
    ("      - P_izin = q_all*B*B", "      - check: q_all => sigma (AMAN)", "`q_all >= sigma`", ""),
    ("    text: >", "    steps: [W = 2*P_izin]\n    text: >", "tapak.P_izin", ""),
    ("q_all*B*B", "q_all*B + V", "V = 90 ton (line 28)", ""),
    ("title: Analisis Hitungan", "title: Analisis\n(Studi Kasus: Ruko)", "goes on from the title", ""),
    ("      SF: 3", "\tSF: 3", "not Tab", ""),
    ("  - title: Kesimpulan", "  - id: tapak", "another name", ""),
    ("      c: 8 kPa", "      c: K-300", "only a part", ""),
    ("chapter: 5", "chapter: BAB V", "digits", ""),
    ("      SF: 3", "      SF: 3\n      sweep:\n        L: [2 m]", "belongs to a section", ""),
    ("      B: 2 m", "      B: 1,5 m, 2 m", "sweep", ""),
    ("      B: 2 m", "      B: 2 x 2 m", "one number", ""),
    ("      B: 2 m", "      B: 2 M", "did you mean m", ""),
    ("      Df: 1,5 m", "      Df: -1,5 m", "downward", ""),
    ("      gamma: 17 kN/m³", "      gamma: 17 kN/m2", "17 kN/m³", ""),
    ("      c: 8 kPa", "      c: 0,08 kg/cm3", "0.08 kg/cm²", ""),
    ("      c: 8 kPa", "      c: -", "0", ""),
    ("      gamma_sat: 20", "      gamma_j: 20", "gamma_sat (saturated", "did you mean"),
    ("      bottom: 8 m", "      tebal: 7 m", "thickness", "did you mean"),
    ("      bottom: 8 m", "      bottom: 1-8 m", "not a range", ""),
    ("  water_table: 2 m", "  water_table: tidak ada", "leave", ""),
    ("    method: terzaghi", "    method: daya dukung", "terzaghi, meyerhof", ""),
    ("    method: terzaghi", "    method: terzagi", "terzaghi", ""),
    ("    given:", "  - given:", "first line has a dash", ""),
    ("q_all*B*B", "q_izin*B*B", "q_all, the allowable", ""),
    ("tan(45° + phi/2)^2", "tan phi", "tan(phi)", ""),
    ("tan(45°", "tan(45", "unit", ""),
]


def made(old, new):
    """Gives the project with the mistake, and the lines that it has touched."""
    start = SOUND.index(old)
    first = SOUND.count("\n", 0, start) + 1
    return SOUND.replace(old, new, 1), range(first, first + new.count("\n") + 1)
