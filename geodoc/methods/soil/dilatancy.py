"""Peak friction angle and dilatancy angle of sand after Bolton (1986)."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc import ground
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.quantities.dimensions import ANGLE

# Bolton (1986). The stress in his index is in kPa.
INDEX = equation("I_R = max(0, Dr*(10 - ln(p/[kPa])) - 1)")
STRAIN_CONSTANT = {"triaxial": equation("A = 3"), "plane": equation("A = 5")}
PEAK = equation("phi_peak = phi_cv + A*I_R*[deg]")
DILATION = equation("psi = (phi_peak - phi_cv)/0.8")
PEAK_FROM_DILATION = equation("phi_peak = phi_cv + 0.8*psi", form="from_dilation")

ANGLE_OF_DILATION = Number(
    "dilatancy angle", "sudut dilatansi", ANGLE, "0° <= x <= 45°", usual="0 to 45°", called="ψ"
)
RESULTS = quantities("A", "I_R", "phi_peak")


def dilatancy(sheet: Sheet) -> None:
    Ground(sheet).take_sample()
    if sheet.supplied("psi") and not sheet.supplied("phi_peak"):
        sheet.evaluate(PEAK_FROM_DILATION)
        return
    if not sheet.supplied("phi_peak"):
        sheet.evaluate(INDEX)
        sheet.evaluate(STRAIN_CONSTANT[sheet.option("strain")])
        warn_of_index(sheet)
    if sheet.evaluate(PEAK) < sheet["phi_cv"]:
        raise sheet.refusal("phi_peak", msg("phi_peak cannot be less than phi_cv"))
    sheet.evaluate(DILATION)


def warn_of_index(sheet: Sheet) -> None:
    if sheet["I_R"] <= 0:
        sheet.warn("no_dilatancy", msg("I_R is held at 0: the sand is too loose to dilate at this stress"))
    if sheet["I_R"] > 4:
        sheet.warn("high_dilatancy", msg("I_R is above 4, beyond the range of Bolton's relation"))


METHOD = Method(
    name="dilatancy",
    procedure=dilatancy,
    example="given: {Dr: 68 %, phi_cv: 32°, p: 130 kPa}",
    inputs={
        **quantities("Dr", "phi_cv"),
        **quantities("p"),
        "strain": Choice("strain condition", tuple(STRAIN_CONSTANT), "triaxial"),
        **ground.SAMPLE,
    },
    results={**RESULTS, "psi": ANGLE_OF_DILATION},
    sources=("bolton1986",),
    capacities=("phi_peak",),
)
