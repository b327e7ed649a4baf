"""A condition in a text goes by what is printed. The footing fails: 900 kPa on about 182 kPa."""

import pytest

FAILING = """method: terzaghi
given: {shape: square, B: 1 m, Df: 1 m, gamma: 18 kN/m3, c: 0 kPa, phi: 30°, V: 900 kN}
sketches: false
"""


def said(bench, text, more=""):
    return (
        bench.page(f"{FAILING}{more}text_after: 'Jadi {text}.'").text.rpartition("Jadi ")[2].partition(".")[0]
    )


def test_each_condition_takes_the_branch_that_its_author_expects(bench):
    conditions = {
        "sigma.number <= q_all.number": False,
        "sigma.number > q_all.number": True,
        'sigma.to("MPa").number > q_all.number': True,
        "sigma > q_all.number": True,
        "sigma.number > q_all": True,
        "q_all.number > 500": False,
        'q_all.number > "500"': False,
        "100 < q_all.number": True,
        "sigma.number == 900": True,
        'verdict == "TIDAK AMAN"': True,
        'verdict != "AMAN"': True,
        'verdict in ["AMAN", "OK"]': False,
        '"TIDAK" in verdict': True,
        'shape == "square"': True,
        'shape == "bujur sangkar"': True,
        'shape != "square"': False,
    }
    text = "".join(f"{{% if {it} %}}Y{{% else %}}N{{% endif %}}" for it in conditions)
    assert dict(zip(conditions, (it == "Y" for it in said(bench, text)), strict=True)) == conditions


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{% if "AMAN" in verdict %}a{% endif %}', "if safe"),
        ("{% if B.number > sigma.number %}a{% endif %}", "cannot compare"),
        ("{{ q_all.number + sigma.number }}", "cannot calculate"),
        ("{{ q_all.number + 100 }}", "cannot calculate"),
        ("{{ q_all.number[:3] }}", "printed whole"),
        ('{{ "{:.3}".format(q_all.number) }}', "printed whole"),
        ("{{ q_all.to }}", "needs its brackets"),
        ("{{ table }}", "needs its brackets"),
    ],
)
def test_what_would_print_nonsense_is_refused(bench, text, words):
    assert words in str(bench.refusal(f"{FAILING}text: '{text}'"))


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ('{check: "q_all >= 500 [kPa]", words: [TIDAK AMAN, AMAN]}', "says AMAN when this check fails"),
        ("'verdict = \"AMAN\"'", "verdict is given or defined here"),
        ("safe = 1", "safe is given or defined here"),
    ],
)
def test_words_that_reverse_a_verdict_are_warned_of(bench, step, words):
    assert words in bench.warnings(f"{FAILING}steps: [{step}]")


def test_words_that_deny_are_sound(bench):
    assert bench.warnings(FAILING + 'steps: [{check: "B > 0 [m]", words: [OK, BELUM MEMENUHI]}]') == ""
