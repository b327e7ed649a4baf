"""Builds a project just within each limit, and one past it, under caps on memory and time. For Linux."""

import resource
import sys
import tempfile
from pathlib import Path

from openpyxl import Workbook

from build import measure, terzaghi

MEMORY, SECONDS = 2_500_000_000, 120  # the memory is address space, of which libraries reserve a good part


def section(body: str) -> str:
    return f"geodoc: 1\nsections:\n  - {{{body}}}\n"


def words(size: int) -> str:
    return section(f"text: {'tanah lunak ' * (size // 12)}")


def aliases(tens: int) -> str:
    lines = ["geodoc: 1", "sections:", "  - &a0 {text: tanah lunak di bawah timbunan jalan yang tinggi}"]
    lines += [f"  - &a{n + 1} {{sections: [{', '.join([f'*a{n}'] * 10)}]}}" for n in range(tens)]
    return "\n".join(lines)


def nested(depth: int) -> str:
    return section("title: a, sections: [{" * depth + "steps: [y = 1]" + "}]" * depth)


def equation(length: int) -> str:
    return section(f"given: {{a: 1.5 m}}, steps: [y = a{' + a/3' * (length // 6 - 1)}]")


def sounding(folder: Path, size: int) -> str:
    """Invented readings, every millimetre, padded by a column of remarks."""
    rows = (f"{n / 1000:.3f};{20 + n % 7};0.5;{'x' * (size // 50_000 - 16)}\n" for n in range(1, 50_001))
    (folder / f"{size}.csv").write_text("depth (m);qc (kg/cm2);fs (kg/cm2);catatan\n" + "".join(rows))
    return section(f"method: sondir, given: {{sondir: {{file: {size}.csv, decimal: point}}}}")


def workbook(folder: Path, sheets: int) -> str:
    """A short invented sounding, and on each sheet one stray cell 19 million cells away."""
    book = Workbook()
    for row in (["depth (m)", "qc (kg/cm2)", "fs (kg/cm2)"], [0.2, 20, 0.5], [0.4, 25, 0.5], [0.6, 30, 0.5]):
        book.active.append(row)
    for _ in range(sheets):
        book.create_sheet()["S1000000"] = "x"
    book.save(folder / f"{sheets}.xlsx")
    return section(f"method: sondir, given: {{sondir: {sheets}.xlsx}}")


def joins(depth: int) -> str:
    return section("text: '{{ " + '"aaaaaaaaa "|join(' * depth + '"a"' + ")" * depth + " }}'")


def loops(folder: Path, depth: int) -> str:
    (folder / f"gaya{depth}").mkdir()
    template = '{% for a in "0123456789" %}' * depth + "{% endfor %}" * depth
    (folder / f"gaya{depth}" / "section.md.j2").write_text(template)
    return f"templates: gaya{depth}\n" + section("steps: [y = 1]")


def elements(cases: int) -> str:
    given = "H: 8 m, n: 2, E: 20 MPa, nu: 0.3, phi: 20°, gamma: 18 kN/m3, elements: 8000"
    sweep = f"c: {[f'{10 + n / 100} kPa' for n in range(cases)]}"
    return section(f"method: slope_fem, given: {{{given}}}, sweep: {{{sweep}}}")


def rows(folder: Path, cases: int) -> str:
    (folder / "rows.csv").write_text("z (m)\n" + "".join(f"{n}\n" for n in range(1, 5001)))
    steps = ", ".join(f"y{n} = a*b*z" for n in range(20))
    sweep = f"a: {[*range(1, min(cases, 500) + 1)]}, b: {[*range(1, max(cases // 500, 1) + 1)]}"
    each = f"{{each: t, steps: [{steps}], columns: [z]}}"
    return section(f"tables: {{t: {{file: rows.csv, missing: []}}}}, sweep: {{{sweep}}}, steps: [{each}]")


def capped() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))


def main() -> int:
    faults = 0
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        limits = {
            "a file of 2 MB": (words(1_990_000), words(2_010_000)),
            "2 MB of aliases": (aliases(4), aliases(9)),
            "nesting 50 deep": (nested(22), nested(5000)),
            "an equation of 2000 characters": (equation(1990), equation(2100)),
            "100 000 cases": (terzaghi(2500, 40), terzaghi(2501, 40)),
            "a data file of 50 MB": (sounding(folder, 49_000_000), sounding(folder, 52_000_000)),
            "a workbook's cells": (workbook(folder, 1), workbook(folder, 5)),
            "a text that joins": (joins(5), joins(12)),
            "a template that loops": (loops(folder, 5), loops(folder, 12)),
            "a day of finite elements": (elements(1), elements(2000)),
            "a day of the author's steps": (rows(folder, 1), rows(folder, 100_000)),
            "powers": (section("steps: [y = 10^149]"), section("steps: [y = 9^9^9^9]")),
        }
        for limit, projects in limits.items():
            for project, side, wanted in zip(projects, ("within", "past"), (0, 2), strict=True):
                (folder / "p.yaml").write_text(project, encoding="utf-8")
                command = ["-m", "geodoc", "build", "p.yaml", "--to", "html,json"]
                status, seconds, megabytes = measure(command, cwd=folder, preexec_fn=capped)
                faults += status != wanted
                print(f"{side:7}{limit:32}{status:3}{seconds:7.1f} s{megabytes:6.0f} MB", flush=True)
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
