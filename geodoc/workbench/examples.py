"""What an empty folder can start from."""

from __future__ import annotations

import os
from pathlib import Path

from geodoc.authoring import starting
from geodoc.language import msg
from geodoc.project.paths import PROJECT
from geodoc.workbench.asking import Refused
from geodoc.workbench.folder import Folder, is_free_for
from geodoc.workbench.launcher import launchers, make_executable

BLANK = "kosong"

OFFERED = {
    BLANK: (msg("An empty project"), msg("No data yet: bring your own table, and add sections one by one.")),
    "mulai": (msg("One footing"), msg("Bearing capacity at three widths. The simplest to learn from.")),
    "bab5": (msg("A thesis chapter on bearing capacity"), msg("Two methods, their comparison and a chart.")),
    "skripsi": (msg("A thesis in several chapters"), msg("With its lists, its theory and an appendix.")),
    "fondasi-telapak": (
        msg("The footings of a shophouse"),
        msg("A consultant's report: sizes under several loads, and five methods compared."),
    ),
    "tegangan-kontak": (msg("Contact pressure"), msg("Four textbook problems, in ton and t/m².")),
    "tiang-pancang": (msg("Driven piles"), msg("From a sondir sheet to the shortest pile and its group.")),
    "tiang-bor": (msg("Bored piles"), msg("From bore logs to the group, its settlement and a load test.")),
    "konsolidasi": (
        msg("Consolidation under an embankment"),
        msg("From oedometer readings to the spacing of vertical drains."),
    ),
    "lereng-jalan": (msg("A road cut"), msg("A slope that slides on a weak seam, and is then nailed.")),
    "timbunan-geotekstil": (
        msg("An embankment with a geotextile"),
        msg("By slices and by finite elements. It takes longer to calculate."),
    ),
    "dinding-penahan": (
        msg("A retaining wall and a sheet pile"),
        msg("A cantilever wall in an earthquake, beside an anchored sheet pile."),
    ),
    "likuifaksi": (
        msg("Liquefaction"),
        msg("A site's class, its acceleration, and whether its sand liquefies."),
    ),
    "sifat-tanah": (msg("Soil properties"), msg("An appendix: classification, phase relations and density.")),
    "persamaan-sendiri": (msg("Your own equations"), msg("Steps, tables, trials and checks that you write.")),
    "kalendering": (msg("Driving formulas"), msg("Two formulas as methods of your own, in a file to share.")),
    "tiang-spt": (msg("A pile at each depth"), msg("Its capacity down a bore log, as a method of your own.")),
}

_BLANK_PROJECT = """\
geodoc: 1
title: Perhitungan Geoteknik
decimal: comma

sections:
  - title: Pendahuluan
    text: >
      Laporan ini memuat data tanah dan perhitungan geoteknik yang didasarkan padanya.
"""


def start(folder: Folder, example: str) -> Path:
    """Writes a new project and its launcher, and gives the project's path. It overwrites nothing."""
    files = {Path(PROJECT): _BLANK_PROJECT.encode()} if example == BLANK else starting.files(example)
    with folder.writing:
        for name, content in files.items():
            path = folder.path / name
            if not (path.resolve().is_relative_to(folder.path) and is_free_for(path, content)):
                raise Refused(msg("This folder already has a {file}. Start in an empty one.", file=name))
        launcher = {name: it for name, it in launchers().items() if not os.path.lexists(folder.path / name)}
        folder.write({folder.path / name: content for name, content in (files | launcher).items()})
    if launcher:
        make_executable(folder.path)
    return folder.path / PROJECT
