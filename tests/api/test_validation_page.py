"""docs/validation.md holds what the binary gives today. `./dev validation` rewrites it."""
import re

import pytest

from validation_page import PAGE, render, table_pattern
from validation_tables import TABLES

NUMBER = re.compile(r"[-+]?\d+\.?(\d*)")


@pytest.mark.release_only
@pytest.mark.parametrize("name", TABLES)
def test_table_is_current_within_rounding(client, name):
    committed, current = table_pattern(name).search(PAGE.read_text())[0], render(name, client.solve)
    assert NUMBER.sub("#", committed) == NUMBER.sub("#", current)
    for old, new in zip(NUMBER.finditer(committed), NUMBER.finditer(current)):
        decimals = max(len(old[1]), len(new[1]))
        assert float(old[0]) == pytest.approx(float(new[0]), rel=0, abs=1.5 * 10**-decimals if decimals else 0)
