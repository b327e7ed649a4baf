"""Rising numbers, in short."""

from __future__ import annotations

from itertools import groupby


def runs(numbers: list[int]) -> list[str]:
    """Writes rising numbers in short: 1–3, 5."""
    return [str(first) if first == last else f"{first}–{last}" for first, last in spans(numbers)]


def in_short(numbers: list[int], most: int) -> str:
    """Lists some cases or rows for the terminal: "1–3, 5"."""
    listed = runs(numbers)
    if len(listed) > most:
        listed[most:] = ["…"]
    return ", ".join(listed)


def spans(numbers: list[int]) -> list[tuple[int, int]]:
    """Gives the first and last of each run of three or more. Any other number stands alone."""
    found: list[tuple[int, int]] = []
    for _, pairs in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        found += [(run[0], run[-1])] if len(run) > 2 else [(number, number) for number in run]
    return found
