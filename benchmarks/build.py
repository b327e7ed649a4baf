"""Times whole processes, start-up included: geodoc's, and beside them efficalc's and handcalcs's.

Needs `pip install efficalc handcalcs`. Words on the command line pick the rows whose names hold them.
"""

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RUNS, LONG = 5, 10  # a row stops repeating after so many seconds
FORMATS = {"HTML": "html", "Typst": "pdf --engine typst", "PDF": "pdf", "Word": "docx", "JSON": "json"}


def worked(count: int) -> str:
    return f"""
geodoc: 1
sections:
  - given: {{c: 5 kPa, q: 18 kPa, gamma: 17.5 kN/m³, N_c: 37.16, N_q: 22.46, N_gamma: 19.13, s_gamma: 0.8}}
    sweep: {{B: [{", ".join(f"{1 + case / 100:.2f} m" for case in range(count))}]}}
    worked: all
    steps: [q_ult = c*N_c + q*N_q + 0.5*gamma*B*N_gamma*s_gamma]
"""


def terzaghi(widths: int, angles: int) -> str:
    return f"""
geodoc: 1
sections:
  - method: terzaghi
    given: {{Df: 1 m, gamma: 18 kN/m3, c: 5 kPa}}
    sweep:
      B: [{", ".join(f"{100 + n} cm" for n in range(widths))}]
      phi: [{", ".join(f"{40 - n}°" for n in range(angles))}]
"""


def commands(folder: Path) -> dict[str, list[object]]:
    def build(project: Path | str, formats: str) -> list[object]:
        if isinstance(text := project, str):
            project = folder / f"{len(text)}.yaml"
            project.write_text(text, encoding="utf-8")
        return ["-m", "geodoc", "build", project, "--to", *formats.split(), "-o", folder]

    found: dict[str, list[object]] = {"geodoc --help": ["-m", "geodoc", "--help"]}
    for peer in ("efficalc", "handcalcs"):
        found[f"200 worked cases, {peer}"] = [ROOT / "benchmarks" / "peers" / f"by_{peer}.py", 200, folder]
    for count in (200, 2000):
        found |= {f"{count} worked cases, {name}": build(worked(count), to) for name, to in FORMATS.items()}
    del found["2000 worked cases, PDF"]  # minutes and gigabytes
    found["1 Terzaghi case, JSON"] = build(terzaghi(1, 1), "json")
    found["10 000 Terzaghi cases, JSON"] = build(terzaghi(250, 40), "json")
    for name in ("JSON", "HTML"):
        found[f"100 000 Terzaghi cases, {name}"] = build(terzaghi(2500, 40), FORMATS[name])
    for name, to in (FORMATS | {"HTML and PDF": "html,pdf"}).items():
        found[f"BAB V, {name}"] = build(ROOT / "projects" / "bab5.yaml", to)
    return found


def measure(command: list[object], **options: object) -> tuple[int, float, float]:
    """Python's exit status with these arguments, its seconds, and its peak of memory in MB."""
    start, quiet = time.perf_counter(), subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *map(str, command)], stdout=quiet, stderr=quiet, **options)
    _, status, usage = os.wait4(process.pid, 0)
    return os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss / 1024


def main(words: list[str]) -> None:
    compileall.compile_dir(ROOT / "geodoc", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        for name, command in commands(Path(folder)).items():
            if words and not any(word in name for word in words):
                continue
            runs: list[tuple[float, float]] = []
            while len(runs) < RUNS and sum(seconds for seconds, _ in runs) < LONG:
                status, *figures = measure(command, cwd=ROOT)
                if status:
                    sys.exit(f"{command} failed")
                runs.append(tuple(figures))
            seconds, megabytes = zip(*runs, strict=True)
            print(f"{name:34}{statistics.median(seconds):7.2f} s{max(megabytes):6.0f} MB", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
