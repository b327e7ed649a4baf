"""What a command leaves unloaded, and what it has compiled ahead."""

import subprocess
import sys

from geodoc.resources import EXAMPLES, TEMPLATES
from geodoc.starting_up import _likely_templates, words_in


def test_a_report_without_figures_loads_only_what_it_needs(tmp_path):
    (tmp_path / "p.yaml").write_text(
        "geodoc: 1\nsections: [{given: {x: 2 m}, steps: [y = 2*x*sin(30°)]}]", "utf-8"
    )
    code = "import sys, geodoc.cli; assert not geodoc.cli.main(); print(*sys.modules); import numpy"
    command = [sys.executable, "-c", code, "build", "p.yaml", "--to", "html"]
    loaded = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout.split()
    assert {"pint", "sympy.core"} <= set(loaded)
    assert not {"numpy", "scipy", "matplotlib", "sympy.polys", "geodoc.methods.footings"} & set(loaded)


def test_the_rest_of_sympy_loads_when_it_is_asked_for():
    code = """
from geodoc.starting_up import import_lightly
import_lightly()
from geodoc.algebra.equation import equation
print(equation("y = sin(x)").expression)
from sympy import Symbol, factor
print(factor(Symbol("x")**2 - 1))
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == ["sin(x)", "(x - 1)*(x + 1)"]


def test_the_templates_of_a_projects_methods_are_compiled_ahead():
    names = _likely_templates(words_in(EXAMPLES / "bab5.yaml"))
    assert {"methods/terzaghi.md.j2", "steps.md.j2"} <= set(names)
    assert "methods/slope.md.j2" not in names
    assert all((TEMPLATES / name).is_file() for name in names)
