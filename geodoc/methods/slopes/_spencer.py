"""Spencer's method on the page: each slice's force and moment, which must both add up to nothing."""

from __future__ import annotations

from functools import cache

import numpy as np

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.declarations import Number
from geodoc.calc.rows import work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.methods.slopes import _slices
from geodoc.methods.slopes._slices import FORCE, SIZE, evaluate_all
from geodoc.numerics.slip.masses import Masses
from geodoc.quantities import dimensions
from geodoc.quantities.digits import Precision
from geodoc.quantities.systems import moment_per_length

# Spencer (1967).
M_THETA = equation("m_theta = cos(alpha - theta) + sin(alpha - theta)*tan(phi)/FS_spencer")
_LEVEL = "(cos(alpha) + sin(alpha)*tan(phi)/FS_spencer)"
HELD = equation(f"F_T = T*{_LEVEL}")
NAILED = equation(f"F_T = T*{_LEVEL} + T_v*(cos(alpha)*tan(phi)/FS_spencer - sin(alpha))", form="nailed")
PUSHED = equation(f"F_P = P_crack*{_LEVEL}")
BETWEEN = equation("Z = Z_before - Delta_Z")
ARM = equation("d_Z = x_b*sin(theta) - y_b*cos(theta)")

_CLOSED = 1e-6  # of the mass's weight
_formula = cache(equation)


def balance(sheet: Sheet, mass: Masses, factor: str) -> None:
    """Works each slice with the tilt that was found, and with the factor of that name."""
    rows, (worked,) = sheet.rows["slices"], sheet.rows["worked"]
    balances, before = {row: row.row(tabulated=True) for row in rows}, 0.0
    names = {"FS_spencer": factor} if factor != "FS_spencer" else {}
    along_the_base, weight = _slices.forces_on(mass).along_the_base, sum(row["W"] for row in rows)
    for (row, own), arms in zip(balances.items(), _arms(mass), strict=True):
        for name, number in arms.items():
            row.put(name, round(number, 9) + 0.0)
        evaluate_all(own, along_the_base, *(it.with_names(names) for it in (M_THETA, *_net_force(row))))
        is_closing = abs(before - own["Delta_Z"]) < _CLOSED * weight  # the solver's last digits are no force
        row.put("Z_before", own["Delta_Z"] if is_closing else before)
        evaluate_all(own, BETWEEN, ARM, _moment(row).with_names(names))
        own.show_in("M_Z", moment_per_length(sheet.scope.system))
        row.values |= own.values
        before = row["Z"]
    further = work_each_path(sheet, list(balances.values()), balances[worked])
    sheet.rows["further"] = [row for row, own in balances.items() if own in further]
    for name, size in (("Delta_Z", weight), ("M_Z", weight * mass.slices.b.sum())):
        rest = sum(row[name] for row in rows)
        sheet.put(f"{name}_sum", rest if abs(rest) > _CLOSED * size else 0)
    sheet.show_in("M_Z_sum", moment_per_length(sheet.scope.system))


def _arms(mass: Masses) -> list[dict[str, float]]:
    """Gives for each slice its base's middle, from the toe; and from there, the arm of each force but W."""
    cut, pulls = mass.slices, mass.pulls
    level = [pull.force * np.cos(pull.dip) for pull in pulls]
    downward = [pull.force * np.sin(pull.dip) for pull in pulls]
    held, pressed = mass.on_slices(level), mass.on_slices(downward)
    y_held = mass.on_slices([force * pull.y for force, pull in zip(level, pulls, strict=True)])
    x_pressed = mass.on_slices([force * pull.x for force, pull in zip(downward, pulls, strict=True)])
    is_last, everywhere = cut.edges[:, 1:] == cut.right, cut.b > 0
    with np.errstate(all="ignore"):
        where_and_what = {
            "x_b": (everywhere, cut.x - cut.left),
            "y_b": (everywhere, cut.y - cut.floor[0, 0]),
            "e_k": (everywhere & (mass.section.k_h > 0), cut.y_weight - cut.y),
            "e_w": (cut.push != 0, cut.y_push - cut.y),
            "e_r": (is_last & (cut.thrust > 0), cut.y_thrust - cut.y),
            "T": (held > 0, held),
            "e_T": (held > 0, y_held / held - cut.y),
            "e_v": (pressed > 0, x_pressed / pressed - cut.x),
        }
    return [
        {name: float(what[0, at]) for name, (where, what) in where_and_what.items() if where[0, at]}
        for at in range(cut.b.size)
    ]


def _net_force(row: Sheet) -> list[Equation]:
    held = [NAILED if "e_v" in row.values else HELD] if "T" in row.values else []
    pushed = [PUSHED] if "e_r" in row.values else []
    driving, resisting = "F_s + F_P" if pushed else "F_s", "(F_r + F_T)" if held else "F_r"
    return [
        *held,
        *pushed,
        _formula(f"Delta_Z = ({driving} - {resisting}/FS_spencer)/m_theta", form=_form(row)),
    ]


def _moment(row: Sheet) -> Equation:
    terms = {"e_k": " - k_h*W*e_k", "e_w": " + P_w*e_w", "e_r": " - P_crack*e_r"}
    terms["e_T"] = " + (T*e_T + T_v*e_v)/FS_spencer" if "e_v" in row.values else " + T*e_T/FS_spencer"
    more = "".join(term for arm, term in terms.items() if arm in row.values)
    return _formula(f"M_Z = Delta_Z*d_Z{more}", form=_form(row))


def _form(row: Sheet) -> str:
    if "e_r" in row.values:
        return "at_the_crack"
    return "at_a_sheet" if "T" in row.values else ""


_MOMENT = Number(
    "moment of a slice about the toe",
    "momen terhadap ujung bawah bidang longsor",
    dimensions.FORCE,
    precision=FORCE.precision,
)

INTERMEDIATES = {
    "m_theta": Number(
        "Spencer's factor for a slice", "faktor irisan menurut Spencer", precision=Precision(4, significant=0)
    ),
    "F_T": FORCE.like("resistance from what holds a slice", "tambahan gaya penahan dari perkuatan"),
    "F_P": FORCE.like("drive from the water in the crack", "tambahan gaya penggerak dari air di dalam retak"),
    "Z": FORCE.like(
        "force on a slice's upper side", "gaya antaririsan pada sisi hulu irisan, positif jika menekan"
    ),
    "Z_before": FORCE.like("force on its lower side", "gaya antaririsan pada sisi hilir irisan", "Z_0"),
    "x_b": SIZE.like(
        "run from the toe to the middle of its base",
        "jarak horizontal tengah dasar irisan dari ujung bawah",
        "x_d",
    ),
    "y_b": SIZE.like(
        "rise from the toe to the middle of its base", "tinggi tengah dasar irisan dari ujung bawah", "y_d"
    ),
    "d_Z": SIZE.like("arm of its net force about the toe", "lengan resultan gaya antaririsan"),
    "e_k": SIZE.like("height of its centre of weight", "tinggi titik berat irisan dari tengah dasarnya"),
    "e_w": SIZE.like(
        "height of the standing water's push", "tinggi dorongan genangan dari tengah dasar irisan"
    ),
    "e_r": SIZE.like("height of the crack's thrust", "tinggi dorongan air retak dari tengah dasar irisan"),
    "e_T": SIZE.like("height of what holds it", "tinggi gaya perkuatan dari tengah dasar irisan"),
    "e_v": SIZE.like("run to a nail's force", "jarak horizontal gaya paku dari tengah dasar irisan"),
    "M_Z": _MOMENT.like(_MOMENT.about, _MOMENT.term, "M_Z"),
    "M_Z_sum": _MOMENT.like("sum of those moments", "jumlah momen semua irisan"),
}
