"""The site's class by SNI 1726:2019, and the acceleration at its surface."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import Condition, condition, equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.lookup import look_up
from geodoc.calc.method import Method
from geodoc.calc.rows import total, work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.calc.tables import Table
from geodoc.language import msg
from geodoc.methods._shared import bore_log, loads, logs
from geodoc.methods.earthquakes import _special_soils
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import LENGTH, TIME

# SNI 1726:2019. The classes run from the hardest to the softest, as their names sort.
BY_BLOWS = {
    "SC": condition("N_mean > 50"),
    "SD": condition("15 <= N_mean <= 50"),
    "SE": condition("N_mean < 15"),
}
BY_VELOCITY = {
    "SA": condition("v_s_mean > 1500 [m/s]"),
    "SB": condition("750 [m/s] < v_s_mean <= 1500 [m/s]"),
    "SC": condition("350 [m/s] < v_s_mean <= 750 [m/s]"),
    "SD": condition("175 [m/s] <= v_s_mean <= 350 [m/s]"),
    "SE": condition("v_s_mean < 175 [m/s]"),
}
HAS_SOFT_CLAY = condition("h_soft > 3 [m]")
FACTORS = Table.of_method(
    "F_PGA",
    PGA=["0.1", "0.2", "0.3", "0.4", "0.5", "0.6"],
    F_SA=["0.8"] * 6,
    F_SB=["0.9"] * 6,
    F_SC=["1.3", "1.2", "1.2", "1.2", "1.2", "1.2"],
    F_SD=["1.6", "1.4", "1.3", "1.2", "1.1", "1.1"],
    F_SE=["2.4", "1.9", "1.6", "1.4", "1.2", "1.1"],
)

PER_BLOW = equation("h_N = h/N")
PER_HELD_BLOW = equation("h_N = h/min(max(N, 1), 100)", form="held")
CROSSING = equation("t_s = h/v_s")
SUMS = {name: equation(f"{name}_sum = sum({name})") for name in ("h_N", "t_s")}
MEAN_BLOWS = equation("N_mean = z_bottom/h_N_sum")
MEAN_VELOCITY = equation("v_s_mean = z_bottom/t_s_sum")
HELD = equation("PGA_table = min(max(PGA, 0.1), 0.6)")
CHOSEN = {site: equation(f"F_PGA = F_{site}") for site in BY_VELOCITY}
AT_THE_SURFACE = equation("PGA_M = F_PGA*PGA")
COEFFICIENT = equation("k_h = 0.5*PGA_M")

_DEPTH = 30  # m


def site_class(sheet: Sheet) -> None:
    has_blows = sheet.has("spt") or "N" in sheet.scope.soil.names
    if has_blows or "v_s" in sheet.scope.soil.names:
        found = _classify(sheet, has_blows)
        if (sheet.word("class") or found) < found:
            message = msg(
                "the class is given as {given}, but the data give the softer {found}",
                given=sheet.word("class"),
                found=found,
            )
            sheet.warn("softer", message, found)
        sheet.options["by_data"] = found
        sheet.options.setdefault("class", found)
    elif not sheet.word("class"):
        message = asking_for("spt class", msg("this method needs a bore log"))
        raise sheet.refusal("", message, msg("give `spt`, layers with N or v_s, or `class`"))
    if sheet.has("PGA"):
        _amplify(sheet, sheet.options["class"])


def _classify(sheet: Sheet, has_blows: bool) -> str:
    log = bore_log.load(sheet) if has_blows else None
    timed = _with_velocities(sheet)
    ends = [*([log.end] if log else []), *([timed[-1].bottom] if timed else [])]
    sheet.put("z_bottom", min(*ends, _DEPTH))
    if sheet["z_bottom"] < _DEPTH - THINNEST:
        message = msg(
            "the log ends at {end:g} m, and the class is that of the top {depth} m",
            end=sheet["z_bottom"],
            depth=_DEPTH,
        )
        sheet.warn("short_log", message, sheet.value("z_bottom"))
    classes = []
    if log:
        bore_log.warn_of_doubts(sheet, log, sheet["z_bottom"])
        classes.append(_by_blows(sheet, log))
    if timed:
        classes.append(_by_velocity(sheet, timed))
    is_rock = max(classes) == "SC" and classes[-1] < "SC"  # which no blow count can tell
    site, strata = classes[-1] if is_rock else max(classes), bore_log.strata(sheet)
    top = [
        replace(it, bottom=min(it.bottom, sheet["z_bottom"])) for it in strata if it.top < sheet["z_bottom"]
    ]
    if soft := _special_soils.soft_clay(sheet, top, sheet.word("class") or site):
        sheet.put("h_soft", soft)
        site = "SE" if sheet.decide("soft_clay", HAS_SOFT_CLAY) else site
    _special_soils.warn_of_weak_clay(sheet, top, max(sheet.word("class") or site, site))
    _special_soils.warn_of_special(sheet, strata)
    return site


def _with_velocities(sheet: Sheet) -> list[Layer]:
    """Gives the layers from the top that have one. A gap above another is refused."""
    layers = [it for it in sheet.scope.soil.layers if it.top < _DEPTH - THINNEST]
    timed = [it for it in layers if "v_s" in it.values]
    if gap := next((it for it in layers[: len(timed)] if it not in timed), None):
        raise sheet.refusal("", msg("layer {layer} needs v_s, as a layer below it has", layer=gap.number))
    return timed


def _by_blows(sheet: Sheet, log: bore_log.BoreLog) -> str:
    rows = sheet.rows["intervals"] = []
    for interval in log.between(0, sheet["z_bottom"]):
        rows.append(row := _row(sheet, interval.top, interval.bottom))
        row.values["N"] = interval.blows().alias(index=None)
        row.evaluate(PER_BLOW if 1 <= row["N"] <= 100 else PER_HELD_BLOW, fixed=True)
    _mean(sheet, rows, "h_N")
    sheet.evaluate(MEAN_BLOWS)
    return _class_by(sheet, "by_blows", BY_BLOWS)


def _by_velocity(sheet: Sheet, layers: list[Layer]) -> str:
    rows = sheet.rows["timed"] = []
    for layer in (it for it in layers if it.top < sheet["z_bottom"] - THINNEST):
        Ground(sheet).of(layer)  # so that the report shows the profile
        rows.append(row := _row(sheet, layer.top, min(layer.bottom, sheet["z_bottom"])))
        row.values["v_s"] = layer.values["v_s"].alias(index=None)
        row.evaluate(CROSSING, fixed=True)
    _mean(sheet, rows, "t_s")
    sheet.evaluate(MEAN_VELOCITY)
    return _class_by(sheet, "by_velocity", BY_VELOCITY)


def _row(sheet: Sheet, top: float, bottom: float) -> Sheet:
    row = sheet.row(tabulated=True)
    logs.put_interval(row, top, bottom)
    return row


def _mean(sheet: Sheet, rows: list[Sheet], name: str) -> None:
    work_each_path(sheet, rows, rows[0])
    total(sheet, SUMS[name], rows)
    for number, row in enumerate(rows, 1):
        row.index = number


def _class_by(sheet: Sheet, label: str, classes: dict[str, Condition]) -> str:
    site = sheet.options[label] = next(name for name, test in classes.items() if sheet.holds(test))
    sheet.decide(label, classes[site])
    return site


def _amplify(sheet: Sheet, site: str) -> None:
    if sheet.needs(f"F_{site}", CHOSEN[site]):
        is_within = 0.1 <= sheet["PGA"] <= 0.6
        if not is_within:
            sheet.evaluate(HELD, fixed=True)
        look_up(sheet, f"F_{site}", FACTORS, "PGA", "PGA" if is_within else "PGA_table", "linear")
    for formula in (CHOSEN[site], AT_THE_SURFACE, COEFFICIENT):
        sheet.evaluate(formula)


_FACTOR = Number(
    "site's factor on the acceleration", "faktor amplifikasi situs", valid="x > 0", usual="0.8 to 2.4"
)
_PGA = loads.ACCELERATION.like(
    "peak acceleration on rock, from the map, in g", "percepatan puncak pada batuan dasar, dalam *g*"
)
_PER_BLOW = Number("thickness over the blow count", "tebal dibagi nilai SPT", LENGTH, symbol="r")
_CROSSING = Number("time that a shear wave takes through a layer", "waktu tempuh gelombang geser", TIME)

METHOD = Method(
    name="site_class",
    procedure=site_class,
    example="""
        soil:
          layers:
            - {bottom: 7 m, kind: clay, N: 9}
            - {bottom: 18 m, kind: sand, N: 23}
            - {bottom: 32 m, kind: sand, N: 47}
        given: {PGA: 0.36 g}
    """,
    inputs={
        "spt": bore_log.INPUTS["spt"],
        "PGA": _PGA,
        "class": Choice("class to take in place of that from the data", tuple(BY_VELOCITY)),
        **quantities("water_table"),
    },
    results={
        "N_mean": CATALOGUE["N"].like(
            "harmonic mean of the blow counts", "nilai SPT rata-rata", "N_rerata", valid="x > 0"
        ),
        "v_s_mean": CATALOGUE["v_s"].like(
            "harmonic mean of v_s", "kecepatan gelombang geser rata-rata", "v_s_rerata"
        ),
        "F_PGA": _FACTOR,
        "PGA_M": loads.ACCELERATION,
        "k_h": replace(loads.HORIZONTAL_QUAKE, precision=Precision(3, significant=0)),
    },
    intermediates={
        **quantities("top", "bottom", "h", "N", "v_s"),
        "z": logs.DEPTH,
        "z_bottom": CATALOGUE["depth"].like("depth that is classified", "tebal tanah yang ditinjau", "Σh"),
        "h_soft": CATALOGUE["h"].like("thickness of the soft clay", "tebal lempung lunak", "H_lunak"),
        "h_N": _PER_BLOW,
        "h_N_sum": _PER_BLOW.like("sum of those ratios", "jumlah nisbah itu", "Σr"),
        "t_s": _CROSSING,
        "t_s_sum": _CROSSING.like("sum of those times", "jumlah waktu tempuh", "Σt_s"),
        "PGA_table": _PGA.like("PGA held within the table", "percepatan pada tepi tabel", "PGA_tabel"),
        **{
            f"F_{site}": _FACTOR.like(f"that factor for {site}", f"faktor untuk kelas {site}")
            for site in BY_VELOCITY
        },
    },
    notes={
        **dict.fromkeys(["by_blows", "by_velocity", "by_data"], tuple(BY_VELOCITY)),
        **bore_log.NOTES,
        **_special_soils.NOTES,
    },
    branches=("by_blows", "by_velocity", "soft_clay"),
    rows=("intervals", "timed"),
    tables=("F_PGA",),
    sources=("bsn2019",),
    demands=("PGA_M", "k_h"),
)
