"""Judges every claim of a project, so that one slip is reported once."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, cached_property, partial

from geodoc.audit.claims import Claim, Claimed, gather
from geodoc.audit.effects import Effect, effects, hidden_failures, own_effects
from geodoc.audit.guesses import Guess
from geodoc.audit.replay import Judgement, Replay
from geodoc.audit.slips import Slip, Suspects, common_slip, suspects
from geodoc.calc.declarations import Choice
from geodoc.calc.lineage import is_cited, lineage, original
from geodoc.calc.pins import Pins
from geodoc.calc.records import Decision, Iteration
from geodoc.calc.results import Case
from geodoc.calc.run import Calculation
from geodoc.calc.values import Value
from geodoc.diagnostics import Diagnostic, Errors, ProjectError, refusal
from geodoc.language import msg
from geodoc.project.tree import Scalar


@dataclass(eq=False)
class CaseAudit:
    replay: Replay
    suspects: Callable[[Claim], Suspects]  # of a wrong claim; not sought for an option that is only tried
    effects: list[Effect] = field(default_factory=list)
    hidden_failures: list[Decision] = field(default_factory=list)

    @property
    def case(self) -> Case:
        return self.replay.case

    @property
    def section_id(self) -> str:
        return self.case.sheet.scope.section.id

    @property
    def trial(self) -> Claim | None:
        """Gives the value that is tried, if these are the numbers of a trial before the last."""
        return self.replay.free

    @property
    def judgements(self) -> list[Judgement]:
        return list(self.replay.judgements.values())

    def key_of(self, judgement: Judgement) -> tuple[object, ...]:
        """Tells a claim from others, and is the same when the project is calculated another way."""
        return self.section_id, self.case.number, judgement.claim.name, judgement.claim.position


_Places = list[tuple[CaseAudit, Judgement]]


@dataclass(frozen=True)
class Mistake:
    """One slip, in each case and row in which the author makes it."""

    places: _Places
    slip: Slip | None
    carried: list[tuple[str, str]]  # the sections and names that it reaches

    @property
    def gravity(self) -> tuple[bool, float, float]:
        """Ranks by hiding a failure, by how far it overstates safety, and by how far it moves a result."""
        moves = [move for case, judgement in self.places for move in own_effects(case.replay, judgement)]
        overstated = max((abs(share) for share, sense in moves if share * sense > 0), default=0.0)
        hides = bool(overstated) and any(case.hidden_failures for case, _ in self.places)
        return hides, overstated, max((abs(share) for share, _ in moves), default=0.0)


@dataclass(frozen=True)
class Variant:
    """Another option of a section's method, which the author's numbers follow."""

    section_id: str
    name: str
    option: str
    is_taken: bool  # so that the claims are judged by it
    explained: frozenset[tuple[object, ...]]  # the keys of the claims

    @property
    def slip(self) -> Slip:
        return Slip("other_option", f"{self.name}: {self.option}")


@dataclass(frozen=True)
class Audit:
    calculation: Calculation
    cases: list[CaseAudit]
    unread: dict[str, list[Scalar]]  # by section, the headers of the author's columns that are not checked
    variants: tuple[Variant, ...] = ()

    @property
    def warnings(self) -> list[Diagnostic]:
        return [
            Diagnostic(
                msg("column '{heading}' is not checked", heading=column.text),
                column.position,
                (msg("name it under `columns`"),),
                "warning",
            )
            for columns in self.unread.values()
            for column in columns
        ]

    @cached_property
    def judgements(self) -> list[Judgement]:
        return [judgement for case in self.cases for judgement in case.judgements]

    @cached_property
    def most_rounded(self) -> tuple[CaseAudit, Judgement] | None:
        """Finds the claim that agrees and is furthest off. In a small difference, rounding can do much."""
        rounded = [(case, it) for case in self.cases for it in case.judgements if it.is_rounded]
        return max(rounded, key=lambda pair: abs(pair[1].deviation or 0), default=None)

    @cached_property
    def mistakes(self) -> list[Mistake]:
        """Lists them in the order of the calculation. All that one other option explains are one."""
        places: dict[tuple[str, str] | Variant, _Places] = {}
        for case in self.cases:
            for judgement in (j for j in case.judgements if j.verdict == "wrong"):
                variant = next((it for it in self.variants if case.key_of(judgement) in it.explained), None)
                places.setdefault(variant or (case.section_id, judgement.claim.name), []).append(
                    (case, judgement)
                )
        return [
            self._mistake(group, slip)
            for key, found in places.items()
            for slip, group in ([(key.slip, found)] if isinstance(key, Variant) else _by_slip(found))
        ]

    @cached_property
    def gravest_first(self) -> list[Mistake]:
        return sorted(self.mistakes, key=lambda mistake: mistake.gravity, reverse=True)

    @cached_property
    def failures(self) -> list[list[tuple[Case, Decision]]]:
        """Groups the checks that fail, but for those that a wrong number hides."""
        hidden = {check for case in self.cases for check in case.hidden_failures}
        groups = (group for result in self.calculation.sections.values() for group in result.alike_checks())
        failed = ([it for it in group if not it[1].holds and it[1] not in hidden] for group in groups)
        return [group for group in failed if group]

    def _mistake(self, places: _Places, slip: Slip | None) -> Mistake:
        claims = {judgement.claim for _, judgement in places}
        carried = (
            (case.section_id, judgement.claim.name)
            for case in self.cases
            for judgement in case.judgements
            if judgement.verdict == "carried" and judgement.causes & claims
        )
        return Mistake(places, slip, list(dict.fromkeys(carried)))


def _by_slip(places: _Places) -> list[tuple[Slip | None, _Places]]:
    found = [(judgement.claim.quantity.number, case.suspects(judgement.claim)) for case, judgement in places]
    common, groups = common_slip(found), dict[object, tuple[Slip | None, _Places]]()
    for place, (_, suspected) in zip(places, found, strict=True):
        slip = common or suspected.telling
        groups.setdefault(slip and slip.sameness, (slip, []))[1].append(place)
    return list(groups.values())


def audit(calculation: Calculation) -> Audit:
    claimed, unread = gather(calculation)
    auditor, errors, cases = _Auditor(calculation, claimed), Errors(), []
    places = {section_id: place for place, section_id in enumerate(calculation.sections)}
    # A case's trials come before the case itself.
    for one in sorted(
        claimed, key=lambda c: (places[c.case.sheet.scope.section.id], c.case.number, not c.trial)
    ):
        with errors.collecting():
            cases.append(auditor.of_trial(one) if one.trial else auditor.of_case(one.case))
    errors.raise_any()
    return Audit(calculation, cases, unread)


class _Auditor:
    def __init__(self, calculation: Calculation, claimed: list[Claimed]) -> None:
        self.calculation = calculation
        self.claims = {one.case: one.claims for one in claimed if not one.trial}
        self.of_case = cache(lambda case: self._audited(Replay(case, self.claims.get(case, []), self._cited)))
        # The claims that only looked wrong, each with its own causes.
        self.absolved: dict[Claim, frozenset[Claim]] = {}

    def of_trial(self, claimed: Claimed) -> CaseAudit:
        """The author may try any value. The rest of the trial is judged from that one."""
        names = [
            record.name for record in claimed.case.sheet.journal.records if isinstance(record, Iteration)
        ]
        tried = next((claim for claim in claimed.claims if claim.name in names), None)
        if tried is None:
            cause = (
                msg("a trial needs the value that is tried, {name}", name=names[0])
                if names
                else msg("this case has no iteration")
            )
            raise refusal(cause, claimed.claims[0].position)
        case = self._rework(claimed.case, Pins({tried.name: tried.quantity.number}))
        if case is None:
            message = msg(
                "this case cannot be worked with {name} = {value}", name=tried.name, value=tried.quantity
            )
            raise refusal(message, tried.position)
        return self._audited(Replay(case, claimed.claims, self._cited, tried))

    def _cited(self, value: Value) -> list[Guess] | None:
        if not (value.source and isinstance(value.basis, Value)):
            return None
        case = self.calculation.sections[value.source].cases[value.source_case - 1]
        return self.of_case(case).replay.guesses(value.basis)

    def _audited(self, replay: Replay) -> CaseAudit:
        rivals = cache(partial(self._rivals, replay.case))

        @cache
        def suspects_of(claim: Claim) -> Suspects:
            return suspects(replay.judgements[claim], replay, lambda name: _numbers(rivals(), name))

        done = CaseAudit(replay, suspects_of)
        for judgement in _wrong(replay):
            if (causes := replay.converged_by(judgement)) is not None:
                self.absolved[judgement.claim] = causes
        for side in ("printed", "kept") if _wrong(replay) else ():
            self._second_opinion(replay, side)
        for judgement in done.judgements:
            judgement.causes = self._true_causes(judgement.causes, set())
        if not done.trial and any(judgement.causes for judgement in done.judgements):
            done.effects, done.hidden_failures = effects(replay), hidden_failures(replay)
        return done

    def _second_opinion(self, replay: Replay, side: str) -> None:
        """With the author's numbers a method may take another branch, or a routine find another value."""
        sheet, pins = replay.case.sheet, Pins()
        made = set(sheet.journal.derived)
        for name, value in sheet.values.items():
            if original(value) in replay.claimed or is_cited(original(value)):
                pins.numbers[name] = number = getattr(replay.guesses(value)[0], side)
                if value not in made:
                    pins.inputs[name] = value.alias(number=number, typed=None)
        if len(pins.numbers) < 2 or not (case := self._rework(replay.case, pins)):
            return
        again = Replay(case, replay.judgements, self._cited, replay.free, replay.slacks).judgements
        earlier = {
            cause
            for value in lineage(sheet.values.values())
            if is_cited(value)
            for cause in replay.guesses(value)[0].causes
        }
        in_a_loop = {v for test in replay.loops.values() for v in lineage([test.left.value])}
        for judgement in _wrong(replay):
            claim, other = judgement.claim, again.get(judgement.claim)
            if other and other.verdict != "wrong" and judgement.value not in replay.loops:
                around = {
                    j.claim
                    for j in _wrong(replay)
                    if j.value in in_a_loop and j.claim in again and again[j.claim].verdict == "wrong"
                }
                self.absolved.setdefault(
                    claim, other.causes & (earlier | around) or frozenset(earlier | around)
                )
            earlier.add(claim)

    def _true_causes(self, causes: frozenset[Claim], seen: set[Claim]) -> frozenset[Claim]:
        found: set[Claim] = set()
        for cause in causes - seen:
            found |= (
                self._true_causes(self.absolved[cause], seen | {cause}) if cause in self.absolved else {cause}
            )
        return frozenset(found)

    def _rivals(self, case: Case) -> list[tuple[str, str, Case]]:
        """Gives the case by each method that it can be compared with, and by each other option."""
        method = case.sheet.scope.method
        if method is None:
            return []
        others = [
            m
            for m in self.calculation.methods.values()
            if m is not method and set(m.headline) & set(method.headline)
        ]
        choices = [
            (name, option)
            for name, declared in method.inputs.items()
            if isinstance(declared, Choice) and name in case.sheet.options
            for option in declared.options
            if option != case.sheet.options[name]
        ]
        shape = {name: word for name, word in case.sheet.options.items() if name == "shape"}
        reworked = [
            *(
                ("other_option", f"{name}: {option}", self._rework(case, Pins(), {name: option}))
                for name, option in choices
            ),
            *(
                ("other_method", other.name, self._rework(case, Pins(), shape, other.name))
                for other in others
            ),
        ]
        return [(kind, detail, rival) for kind, detail, rival in reworked if rival]

    def _rework(
        self, case: Case, pins: Pins, options: dict[str, str] | None = None, method: str | None = None
    ) -> Case | None:
        scope = case.sheet.scope
        with suppress(ProjectError):
            runner = self.calculation.runner(
                scope.section.id, method or (scope.method.name if scope.method else None)
            )
            return runner.rework(case, pins, options or {})
        return None


def _wrong(replay: Replay) -> list[Judgement]:
    return [judgement for judgement in replay.judgements.values() if judgement.verdict == "wrong"]


def _numbers(rivals: list[tuple[str, str, Case]], name: str) -> Iterator[tuple[str, str, float]]:
    return (
        (kind, detail, case.sheet.values[name].number)
        for kind, detail, case in rivals
        if name in case.sheet.values
    )
