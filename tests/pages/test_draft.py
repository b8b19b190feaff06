"""An exhibit is a draft while it rests on a recalled value, and says nothing of sourcing afterwards."""

from rfdossier.pages.draft import recalled_values
from support.devices import assessed

BLUETOOTH = {"frequency": "2402-2480 MHz", "power": "1 mW", "gain": "0 dBi"}


def test_only_a_recalled_value_makes_a_draft():
    # The FCC's formula is from secondary sources. ISED's interpolation between rows is recalled.
    fcc, ised = assessed(BLUETOOTH | {"power": "2 mW"}, use="portable", separation="7 mm").results
    assert recalled_values(fcc, ()) == {}
    assert [provision.id for provision in recalled_values(ised, ())] == ["ised-6.sar-table"]
    assert recalled_values(ised, ["ised-6.sar-table"]) == {}
