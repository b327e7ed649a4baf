"""In every method, one slip is found once, and honest rounding never."""

import json
import random

import pytest

import geodoc
from author import Author, results, to_digits
from geodoc.methods import METHODS
from workings import WORKINGS, project_of

# Set, these are no slip in one step: they become data for an earlier value, or stand for every layer's.
SET_IN_ANOTHER_SENSE = {
    "sheet_pile": "K_a K_p gamma_buoyant",
    "dilatancy": "psi",
    "phase_relations": "n",
    "earth_pressure": "K_a K_p",
}
AUTHORS_CHOICE = {"geotextile": "L: 3.6 m, ", "consolidation_time": "a: 1.4 m, "}
SEEDS = 2
every_working = pytest.mark.parametrize("method", WORKINGS)


class Desk:
    def __init__(self, bench, method, given=""):
        self.bench, self.project = bench, project_of(bench, method)
        self.project = self.project.replace("given: {", f"given: {{{given}", 1)
        self.sheet = self.worked()

    def worked(self, given=""):
        text = self.project.replace("given: {", f"given: {{{given}", 1)
        return self.bench.build(text)._calculation.sections["s"].cases[0].sheet

    def verdicts(self, claims):
        path = self.bench.write(f"{self.project}\n{claims}")
        path.write_text(path.read_text(encoding="utf-8") + "decimal: point\n", encoding="utf-8")
        return json.loads(geodoc.verify(path).render("json"))["claims"]

    def wrong(self, claims):
        return [(it["name"], it["row"]) for it in self.verdicts(claims) if it["verdict"] == "wrong"]


def test_every_method_has_a_working_here():
    assert set(METHODS) <= set(WORKINGS)


@every_working
@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_planted_mistake_is_the_only_wrong_number(bench, method, seed):
    desk, chance = Desk(bench, method), random.Random(f"{method} {seed}")
    places = results(desk.sheet)
    while True:
        victim = chance.choice([value for value in places if value.number])
        factor = chance.choice([0.1, 0.5, 0.8, 0.96, 1.04, 1.25, 2, 9.81])
        author = Author(
            desk.sheet, lambda it, number, v=victim, f=factor: to_digits(number * f ** (it is v), 6)
        )
        try:
            claims = author.claims()
            break
        except (ValueError, ZeroDivisionError, OverflowError):  # no one could go on from that
            continue
    name, row = places[victim]
    assert desk.wrong(claims) == [(name, int(row.split()[-1]) if row else None)]


@pytest.mark.parametrize("method", [name for name in METHODS if "given" in WORKINGS[name]])
@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_mistake_that_sends_the_method_another_way_is_still_the_only_one(bench, method, seed):
    """Here the author's numbers come from a run in which the wrong value is set, with its own branches."""
    desk, chance = Desk(bench, method, AUTHORS_CHOICE.get(method, "")), random.Random(f"{method} {seed}")
    computed = [value for value, (_, row) in results(desk.sheet).items() if not row and value.number]
    computed = [value for value in computed if value.name not in SET_IN_ANOTHER_SENSE.get(method, "").split()]
    for victim in chance.sample(computed, len(computed)):
        slip = f"{victim.magnitude * chance.choice([0.4, 0.8, 1.3, 3]):.6f} {victim.unit.label}"
        try:
            theirs = desk.worked(f"{victim.name}: {slip}, ").values
        except geodoc.ProjectError:
            continue
        ours = list(desk.sheet.values.values())
        later = ours[ours.index(victim) :]
        shown = [it.name for it in ours if it in computed or (it in later and it.origin.name == "FOUND")]
        claims = [
            f'  - {name}: "{to_digits(theirs[name].magnitude, 6):f} {theirs[name].unit.label}"'
            for name in shown
            if name in theirs and "@" not in name
        ]
        assert desk.wrong("claims:\n" + "\n".join(claims)) == [(victim.name, None)]
        return
    assert not computed


@every_working
@pytest.mark.parametrize("seed", range(SEEDS))
def test_rounding_by_hand_step_after_step_is_never_wrong(bench, method, seed):
    """The first author shows every step; the others leave some out, and round those too."""
    desk, chance = Desk(bench, method), random.Random(f"{method} {seed}")

    def round_off(value, number):
        return to_digits(number, chance.choice([3, 3, 4, 5]))

    last = list(results(desk.sheet))[-1]
    claims = Author(desk.sheet, round_off).claims(
        lambda value: not seed or value is last or chance.random() < 0.5
    )
    assert {claim["verdict"] for claim in desk.verdicts(claims)} == {"agrees"}
