"""The consolidation test: c_v of each load step by two constructions, and the sample's compressibility."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import equation
from geodoc.calc import ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.rows import work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, typed_value
from geodoc.language import Message, joined, msg
from geodoc.methods.consolidation import _compression, _constructions, _dial
from geodoc.methods.consolidation._constructions import C_V, DIAL
from geodoc.methods.consolidation._dial import Stage, Test
from geodoc.numerics.time_curve import NoConstruction
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.units import parse_unit

COMPRESSION = {
    True: equation("Delta_H = R_end - R_start", form="rising"),
    False: equation("Delta_H = R_start - R_end", form="falling"),
}
HEIGHT = equation("H_end = H_start - Delta_H")
DRAINAGE_PATH = {
    "double": equation("H_dr = (H_start + H_end)/4", form="double"),
    "single": equation("H_dr = (H_start + H_end)/2", form="single"),
}
LESSER = equation("c_v = min(c_v_casagrande, c_v_taylor)")
ONLY = {name: equation(f"c_v = {name}") for name in LESSER.operands}

VOID_RATIO = equation("e1 = (1 + e0)*H_end/H0 - 1")
INCREMENT = equation("Delta_sigma = sigma - sigma_start")
BY_VOID_RATIO = equation("m_v = (e_start - e1)/(Delta_sigma*(1 + e_start))", form="void_ratio")
BY_HEIGHT = equation("m_v = Delta_H/(H_start*Delta_sigma)", form="height")
PERMEABILITY = equation("k = c_v*m_v*gamma_w")
CREEP = equation("Ca = (1 + e0)*R_cycle/H0")

_CONSTRUCTIONS = {"casagrande": _constructions.casagrande, "taylor": _constructions.taylor}
_PICKS = frozenset({*_constructions.RESULTS, "c_v", "m_v", "k", "Ca"})
_FAR_APART = 2.5


def oedometer(sheet: Sheet) -> None:
    test = _dial.load(sheet)
    sheet.options["dial"] = "rising" if test.rises else "falling"
    named = _named_step(sheet, test)
    _dial.tabulate(sheet, test)
    steps: list[Sheet] = []
    failures: dict[int, dict[str, Message]] = {}
    for number, stage in enumerate(test.stages, 1):
        step = sheet.row(tabulated=True)
        if number != named:
            step.given = {name: value for name, value in sheet.given.items() if name not in _PICKS}
        _measure(step, test, stage, steps[-1] if steps else None)
        if stage.is_loading:
            failures[number] = _construct(step, test, stage)
            _compressibility(step)
        steps.append(step)

    built = [number for number, step in enumerate(steps, 1) if "c_v" in step.values]
    chosen = named or min(built or [1], key=lambda number: built and steps[number - 1]["c_v"])
    _answer_for_failures(sheet, failures, chosen, built)
    sheet.rows["further"] = work_each_path(sheet, steps, steps[chosen - 1])
    sheet.values |= steps[chosen - 1].values
    sheet.options |= steps[chosen - 1].options
    _compare(sheet)
    if len(steps) > 1:
        if not named:
            sheet.put("step", chosen)
        for number, step in enumerate(steps, 1):
            step.index = number
        sheet.rows["steps"] = steps
        if sheet.has("H0") and sheet.has("e0"):
            _compression.indices(sheet, steps)


def _named_step(sheet: Sheet, test: Test) -> int | None:
    """Gives the step that the results are of, and so the one that the author's picks are for."""
    count = len(test.stages)
    if sheet.has("step"):
        if sheet["step"] not in range(1, count + 1) or not test.stages[round(sheet["step"]) - 1].is_loading:
            loading = ", ".join(str(n) for n, stage in enumerate(test.stages, 1) if stage.is_loading)
            message = msg("the file has no such step of loading")
            raise sheet.refusal("step", message, msg("it has {steps}", steps=loading))
        return round(sheet["step"])
    if count == 1:
        return 1
    for name in filter(_PICKS.__contains__, sheet.given):
        message = msg("{name} is of one load step, and the file has {count}", name=name, count=count)
        raise sheet.refusal(name, message, msg("name it: step: 3"))
    return None


def _measure(step: Sheet, test: Test, stage: Stage, before: Sheet | None) -> None:
    """Finds the load, and the sample's height and void ratio, at the start of a step and at its end."""
    if len(test.stages) > 1 and stage.read.load:
        for name in filter(step.given.__contains__, [*_OF_EACH_STEP, "sigma_start"]):
            message = msg("{name} differs from step to step, and comes from the file", name=name)
            raise step.refusal(name, message)
        step.values["sigma"] = typed_value("sigma", stage.read.load, Origin.TABLE)
        if before:
            step.values["sigma_start"] = before.value("sigma").alias(name="sigma_start")
        else:
            step.put("sigma_start", 0)
        if stage.is_loading:
            step.evaluate(INCREMENT)
            step.show_in("Delta_sigma", stage.read.load.unit)
    if step.has("H0"):
        _follow_the_height(step, test, stage, before)
    if step.has("e0"):
        earlier = before.value("e1") if before and step.has("H0") else step.value("e0")
        step.values["e_start"] = earlier.alias(name="e_start")
    if stage.is_loading and "H_dr" not in step.given:
        if not step.has("H0"):
            hint = msg("add it to `given`, or the sample's first height H0")
            raise step.refusal(
                "", asking_for("H_dr", msg("this method needs H_dr, the sample's drainage path")), hint
            )
        step.evaluate(DRAINAGE_PATH[step.option("drainage")])


def _follow_the_height(step: Sheet, test: Test, stage: Stage, before: Sheet | None) -> None:
    if stage.start is None:
        message = msg("to follow the sample's height, the dial needs a reading at time zero")
        raise test.table.refusal(min(stage.read.readings), stage.read.role, message)
    step.values["H_start"] = (before.value("H_end") if before else step.value("H0")).alias(name="H_start")
    for name, reading in (("R_start", stage.start), ("R_end", stage.end)):
        if not step.take_setting(name):
            step.put(name, reading)
    step.evaluate(COMPRESSION[test.rises])
    if step.evaluate(HEIGHT) <= 0 or (step.has("e0") and step.evaluate(VOID_RATIO) <= 0):
        message = msg("the dial moves further than this sample can be compressed")
        raise step.refusal("H0", message, msg("check H0, e0, and the unit of the readings"))


def _construct(step: Sheet, test: Test, stage: Stage) -> dict[str, Message]:
    """Gives, for each construction that the readings do not allow, the cause."""
    if step.take_setting("c_v"):
        return {}
    wanted, failures = step.option("construction"), {}
    for name, construction in _CONSTRUCTIONS.items():
        if wanted in (name, "both"):
            attempt = step.trial()
            try:
                construction(attempt, lambda: stage.curve, test.time_unit)
            except NoConstruction as error:
                failures[name] = error.message
            else:
                step.include(attempt, with_values=True)
    if found := [name for name in ONLY if name in step.values]:
        step.evaluate(LESSER if len(found) == 2 else ONLY[found[0]])
    return failures


def _compressibility(step: Sheet) -> None:
    if step.supplied("m_v") or (step.has("Delta_sigma") and (step.has("H0") or step.has("e1"))):
        if step.has("e1"):
            step.value("e0")
        if step.evaluate(BY_VOID_RATIO if step.has("e1") else BY_HEIGHT) <= 0 and "e1" in step.given:
            raise step.refusal("e1", msg("e1, at the end of the step, must be less than e0"))
        if "c_v" in step.values and step["m_v"] > 0:
            step.evaluate(PERMEABILITY)
    if step.supplied("Ca") or ("R_cycle" in step.values and step.has("e0") and step.has("H0")):
        step.evaluate(CREEP)


def _answer_for_failures(
    sheet: Sheet, failures: dict[int, dict[str, Message]], chosen: int, built: list[int]
) -> None:
    def causes(number: int) -> Message:
        each = (joined([name.capitalize(), cause], ": ") for name, cause in failures[number].items())
        listed = joined(each, "; ")
        return msg("in step {step}, {causes}", step=number, causes=listed) if len(failures) > 1 else listed

    if chosen not in built:
        has_picks = sheet.given.keys() & _constructions.RESULTS.keys()
        hint = (
            msg("check the picks that are set")
            if has_picks
            else msg("to use them anyway, set t_50 or t_90 by eye")
        )
        message = msg("these readings allow no construction ({causes})", causes=causes(chosen))
        raise sheet.refusal("readings", message, hint)
    for number in filter(failures.get, failures):
        code = f"no_{next(iter(failures[number]))}" if number == chosen else "step_unbuilt"
        sheet.warn(code, msg("no construction ({causes})", causes=causes(number)))


def _compare(sheet: Sheet) -> None:
    found = [sheet[name] for name in ONLY if name in sheet.values]
    if found and max(found) > _FAR_APART * min(found):
        message = msg("the two constructions differ by a factor of over 2,5; check their picks")
        sheet.warn("far_apart", message)


_HEIGHT = Number(
    "height of the sample at the first reading",
    "tinggi awal benda uji",
    LENGTH,
    "x > 0",
    usual="5 to 200 mm",
    unit=parse_unit("mm"),
    precision=DIAL.precision,
)
_PATH = _HEIGHT.like("drainage path in the sample", "panjang lintasan drainase", usual="2 to 200 mm")
_STRESS = _compression.STRESS_OF_A_STEP
_OF_EACH_STEP = {
    "Delta_sigma": _STRESS.like(
        "increase of stress in the step",
        "tambahan tegangan",
        "Delta_sigma'",
        valid="x > 0",
        usual="1 to 10000 kPa",
    ),
    "R_start": DIAL.like("reading at the start of the step", "bacaan pada awal tahap", "R_a"),
    "R_end": DIAL.like("reading at the end of the step", "bacaan pada akhir tahap", "R_b"),
    "Delta_H": DIAL.like("compression in the step", "pemampatan dalam satu tahap"),
    "H_start": _HEIGHT.like("height at the start of the step", "tinggi benda uji pada awal tahap", "H_a"),
    "H_end": _HEIGHT.like("height at the end of the step", "tinggi benda uji pada akhir tahap", "H_b"),
    "e1": CATALOGUE["e"].like("void ratio at the end of the step", "angka pori pada akhir tahap", "e_b"),
}

METHOD = Method(
    name="oedometer",
    procedure=oedometer,
    example="given: {readings: oedometer-bh1.csv, division: 0.01 mm, H0: 20 mm, e0: 1.85}",
    inputs={
        **_dial.INPUTS,
        "H0": _HEIGHT,
        "H_dr": _PATH,
        "drainage": Choice("faces that the sample drains through", tuple(DRAINAGE_PATH), "double"),
        **quantities("e0"),
        **{name: _OF_EACH_STEP[name] for name in ("e1", "Delta_sigma")},
        "step": Number(
            "load step that is worked, and that c_v is of",
            "nomor tahap yang ditinjau",
            valid="x >= 1",
            usual="1 to 50",
            symbol="j",
            called="tahap",
        ),
        "construction": Choice("construction to make", ("both", *_CONSTRUCTIONS), "both"),
        **_compression.INPUTS,
        **ground.INPUTS,
    },
    results={
        **_OF_EACH_STEP,
        "H_dr": _PATH,
        "sigma_start": _STRESS.like("stress before the step", "tegangan pada tahap sebelumnya", "sigma'_a"),
        **quantities("n_readings"),
        **_constructions.RESULTS,
        "c_v": C_V,
        **quantities("m_v", "Ca"),
        "k": replace(PROPERTIES["k"], unit=parse_unit("cm/detik")),
        **_compression.RESULTS,
        **ground.RESULTS,
    },
    intermediates={
        "t": _constructions.ELAPSED,
        "R": DIAL,
        "a": DIAL.like(
            "drop from t_1 to t_2, as the figure marks it", "selisih kedua bacaan awal", symbol="Delta_R"
        ),
        "sigma": _STRESS,
        "e_start": CATALOGUE["e"].like(
            "void ratio at the start of the step", "angka pori pada awal tahap", "e_a"
        ),
        **_compression.POINTS,
    },
    notes={"dial": ("rising", "falling")},
    rows=("readings", "steps", "further"),
    figures=dict.fromkeys(["casagrande", "taylor", "void_ratios"], "oedometer"),
    sources=("casagrande1940", "taylor1948", "casagrande1936"),
    capacities=("c_v",),
)
