"""A geotextile's allowable strength, and its friction on a fill."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.sheet import Sheet
from geodoc.language import msg

ALLOWABLE = equation("T_a = T_u/(FS_ID*FS_CR*FS_CD*FS_BD)")
FRICTION = equation("mu = tan(2*phi/3)")
BY_INTERFACE = equation("mu = R_inter*tan(phi)", form="interface")

# After GRI GT7, for installation damage, creep, chemical and biological decay.
_FACTORS = ("FS_ID", "FS_CR", "FS_CD", "FS_BD")
_USUAL = {
    "wall": ((1.1, 2.0), (2.0, 4.0), (1.0, 1.5), (1.0, 1.3)),
    "embankment": ((1.1, 2.0), (2.0, 3.0), (1.0, 1.5), (1.0, 1.3)),
    "bearing": ((1.1, 2.0), (2.0, 4.0), (1.0, 1.5), (1.0, 1.3)),
    "overlay": ((1.1, 1.5), (1.0, 1.2), (1.0, 1.5), (1.0, 1.1)),
    "slope": ((1.1, 1.5), (1.5, 2.0), (1.0, 1.5), (1.0, 1.3)),
    "unpaved_road": ((1.1, 2.0), (1.5, 2.5), (1.0, 1.5), (1.0, 1.2)),
    "separator": ((1.1, 2.5), (1.0, 1.2), (1.0, 1.5), (1.0, 1.2)),
}


def allowable_strength(sheet: Sheet, usual_use: str) -> None:
    if "T_a" in sheet.given and not sheet.has("T_u"):
        sheet.value("T_a")
        return
    sheet.evaluate(ALLOWABLE)
    use = sheet.word("use") or usual_use
    for name, (least, most) in zip(_FACTORS, _USUAL[use], strict=True):
        if sheet.needs(name, ALLOWABLE) and not least <= sheet[name] <= most:
            message = msg(
                "{name} is outside the {least} to {most} that is usual for use: {use}",
                name=name,
                least=least,
                most=most,
                use=use,
            )
            sheet.warn(f"unusual_{name}", message)


def friction(sheet: Sheet) -> None:
    sheet.evaluate(BY_INTERFACE if sheet.has("R_inter") else FRICTION)


INPUTS: dict[str, Number | Choice] = {
    **quantities("T_u", *_FACTORS),
    "use": Choice("use, by which those factors are judged", tuple(_USUAL)),
    **quantities("T_a", "R_inter"),
}
RESULTS = quantities("T_a", "mu")
