"""What a layer's name tells of it."""

import pytest

from geodoc.calc.soil_kinds import is_soft


@pytest.mark.parametrize(
    "name", ["Lempung organik", "Lanau berlumpur", "Marine mud", "Muddy clay", "Peaty clay"]
)
def test_a_name_tells_soft_soil(name):
    assert is_soft({}, name)


@pytest.mark.parametrize(
    "name",
    [
        "Lempung kaku, coklat muda",
        "Lempung anorganik",
        "Inorganic clay",
        "Lanau non-organik",
        "Mudstone",
        "Batu lumpur",
    ],
)
def test_a_word_within_another_does_not(name):
    assert not is_soft({}, name)
