"""A bore log's table and plot, with its blow counts corrected for energy and for stress."""

from __future__ import annotations

from geodoc.calc import ground
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import bore_log, logs


def spt(sheet: Sheet) -> None:
    has_weights = sheet.scope.soil.is_profile and (
        "gamma" in sheet.given or bool({"gamma", "gamma_sat"} & sheet.scope.soil.names)
    )
    log = sheet.drawn["log"] = bore_log.load(sheet, "N1_60" if has_weights else "N_60")
    if not log.tests:
        message = asking_for("spt", msg("this method needs blow counts"))
        raise sheet.refusal("", message, msg("give `spt`, or N on the layers"))
    sheet.record_finding("z_last", log.tests[-1]["z"])
    sheet.record_finding("N_max", max(test["N"] for test in log.tests))


METHOD = Method(
    name="spt",
    procedure=spt,
    example="given: {spt: bor-bh2.csv, ER: 75 %}",
    inputs={**bore_log.INPUTS, **ground.INPUTS},
    results={
        **bore_log.RESULTS,
        "z_last": logs.DEPTH.like(
            "depth of the last test", "kedalaman uji terakhir", "z_akhir", valid="x > 0", usual="0.1 to 150 m"
        ),
        "N_max": CATALOGUE["N"].like("greatest blow count", "nilai SPT terbesar", "N_maks"),
    },
    intermediates=bore_log.INTERMEDIATES,
    notes=bore_log.NOTES,
    rows=("tests",),
    figures={"bore_log": "bore_logs"},
    sources=("youd2001",),
)
