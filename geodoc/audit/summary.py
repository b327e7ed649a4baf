"""What the terminal says of an audit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from geodoc.algebra.text import as_typed
from geodoc.audit.claims import Claim
from geodoc.audit.effects import Effect
from geodoc.audit.run import Audit, CaseAudit, Mistake
from geodoc.audit.slips import Slip
from geodoc.calc.runs import runs
from geodoc.calc.values import Value
from geodoc.language import NOTHING, Message, joined, msg, verbatim
from geodoc.project.model import Section
from geodoc.quantities.digits import rounded
from geodoc.quantities.numbers import Quantity

_WORTH_A_WORD = 0.005
_SIDES = {"unsafe": msg(", on the UNSAFE side"), "safe": msg(", on the safe side"), "unknown": NOTHING}


def summary(audit: Audit) -> Iterator[Message]:
    for variant in (it for it in audit.variants if it.is_taken):
        remark = msg("the numbers follow `{option}`, and are judged by that", option=variant.slip.detail)
        yield _at(variant.section_id, remark)
    for mistake in audit.gravest_first:
        yield from _mistake(mistake)
    for case, effect in worst_effects(audit):
        yield _at(_place(case), _effect(effect))
    yield from _failures(audit)
    if audit.most_rounded and abs(share := audit.most_rounded[1].deviation or 0) >= _WORTH_A_WORD:
        case, judgement = audit.most_rounded
        remark = msg(
            "{name} agrees, but rounding puts it {share:+.1%} off", name=judgement.claim.name, share=share
        )
        yield _at(_place(case), remark)
    counts = Counter(judgement.verdict for judgement in audit.judgements)
    agree, wrong, carried = counts["agrees"], counts["wrong"], counts["carried"]
    yield msg("{agree} agree, {wrong} wrong, {carried} carried", agree=agree, wrong=wrong, carried=carried)


def describe(slip: Slip) -> Message:
    part = msg("the result") if slip.part is None else as_typed(slip.part)
    said = {
        "times": msg("{part} multiplied by {factor}", part=part, factor=slip.detail),
        "over": msg("{part} divided by {factor}", part=part, factor=slip.detail),
        "g_as_ten": msg("g taken as 10"),
        "degrees_for_radians": msg("degrees taken for radians"),
        "radians_for_degrees": msg("radians taken for degrees"),
        "pi_added_to_degrees": msg("an angle in radians added to one in degrees"),
        "degrees_added_to_pi": msg("an angle in degrees added to one in radians"),
        "log_for_ln": msg("log for ln"),
        "ln_for_log": msg("ln for log"),
        "dropped_term": msg("the term {part} left out", part=part),
        "wrong_sign": msg("the wrong sign before {part}", part=part),
        "dropped_factor": msg("the factor {part} left out", part=part),
        "dropped_power": msg("the power or root in {part} left out", part=part),
        "doubled_exponent": msg("the exponent of {part} doubled", part=part),
        "ignored_limit": msg("the other side of {part}", part=part),
        "swapped_digits": msg("two digits swapped"),
        "total_weight": msg("the total unit weight for the effective one"),
        "other_method": msg("the formula of {method}", method=slip.detail),
        "other_option": msg("the formula for {option}", option=slip.detail),
    }[slip.kind]
    return msg("{slip}, in {name}", slip=said, name=slip.within.name) if slip.within else said


def shown(number: float, value: Value, claim: Claim | None) -> Quantity:
    """Puts a number in the author's unit, with no fewer digits than theirs, up to a point."""
    unit = (
        claim.quantity.unit if claim and claim.quantity.unit.dimension == value.unit.dimension else value.unit
    )
    if claim and number == claim.quantity.number:
        return claim.quantity
    place = value.precision.place(number / unit.factor)
    if claim:
        place = max(min(place, claim.quantity.digits.place), place - 3)
    return Quantity(rounded(number / unit.factor, place), unit)


def worst_effects(audit: Audit) -> list[tuple[CaseAudit, Effect]]:
    """Gives, for each final result of each section, the case that is furthest off on each side."""
    found: dict[tuple[str, str, str], list[tuple[CaseAudit, Effect]]] = {}
    for case in audit.cases:
        for effect in (effect for effect in case.effects if effect.side != "unaffected"):
            found.setdefault((case.section_id, effect.value.name, effect.side), []).append((case, effect))
    return [max(pairs, key=lambda pair: abs(pair[1].deviation or 0)) for pairs in found.values()]


def _mistake(mistake: Mistake) -> Iterator[Message]:
    case, first = mistake.places[0]
    claim, value = first.claim, first.value
    place = msg("{place}, row {row}", place=_place(case), row=claim.row[1]) if claim.row else _place(case)
    expected, right = (shown(number, value, claim) for number in (first.expected.printed, value.number))
    should = (
        msg("the author's own numbers give {expected}; right is {right}", expected=expected, right=right)
        if first.expected.causes
        else msg("right is {right}", right=right)
    )
    wrong = msg("wrong: {name} = {value} in {place}", name=claim.name, value=claim.quantity, place=place)
    yield _at(claim.position, joined([wrong, should], "; "))
    if mistake.slip:
        yield msg("  reproduced by {slip}", slip=describe(mistake.slip))
    if more := len(mistake.places) - 1:
        yield msg("  also in {count} more places", count=more) if more > 1 else msg("  also in 1 more place")
    if mistake.carried:
        names = (
            name if section == case.section_id else f"{section}.{name}" for section, name in mistake.carried
        )
        yield msg("  carried into {names}", names=", ".join(names))


def _effect(effect: Effect) -> Message:
    name = effect.value.name
    author, right = (shown(it, effect.value, effect.claim) for it in (effect.number, effect.value.number))
    result = (
        msg("the result {name} is {author} instead of {right}", name=name, author=author, right=right)
        if effect.claim
        else msg(
            "the result {name} would be {author} instead of {right}", name=name, author=author, right=right
        )
    )
    share = NOTHING if effect.deviation is None else msg(" ({share:+.1%})", share=effect.deviation)
    return result + share + _SIDES[effect.side]


def _failures(audit: Audit) -> Iterator[Message]:
    for case in audit.cases:
        for check in case.hidden_failures:
            failure = msg("TIDAK AMAN: {check} holds only with the wrong numbers", check=check.requirement)
            yield _at(_place(case), failure)
    for group in audit.failures:
        section, requirement = group[0][0].sheet.scope.section, group[0][1].requirement
        cases = ", ".join(runs(list(dict.fromkeys(it.number for it, _ in group))))
        yield _at(_cases_of(section, cases), msg("TIDAK AMAN: {check} does not hold", check=requirement))


def _at(place: object, message: Message) -> Message:
    return joined([place, message], ": ")


def _place(audit: CaseAudit) -> Message:
    place = _cases_of(audit.case.sheet.scope.section, audit.case.number)
    return msg("{place}, a trial", place=place) if audit.trial else place


def _cases_of(section: Section, numbers: int | str) -> Message:
    if len(section.cases) > 1:
        return msg("{section}, case {numbers}", section=section.id, numbers=numbers)
    return verbatim(section.id)
