"""The verification page's account of the solver."""

from rfdossier.document import Folded, Note
from rfdossier.pages import verification_solver
from rfdossier.verification.solver import simulated_antennas


def test_every_antenna_is_listed_once_with_how_much_longer_ours_is():
    blocks = list(verification_solver.solver_section())
    folded = [block for block in blocks if isinstance(block, Folded)]
    rows = {row[0]: row[1:] for block in folded for row in block.blocks[0].rows}
    assert len({block.summary for block in folded}) == len(folded)
    assert sum(len(block.blocks[0].rows) for block in folded) == len(simulated_antennas())
    # The solver finds 1.988 m, and the far-field formula gives √(20 W × 1.452 / (4π × 2 W/m²)) = 1.075 m.
    assert rows["Loop, 0.80\xa0m, 1.6 dBi; 20 W at 30.5 MHz"][::2] == ("1.99\xa0m", "1.07\xa0m (−46\xa0%), far field")
    assert [block.tone for block in blocks if isinstance(block, Note)] == ["pass"]


def test_a_model_that_is_below_the_solver_is_announced(monkeypatch):
    understated = simulated_antennas()[0]._replace(gain_dbi=0)
    monkeypatch.setattr(verification_solver, "simulated_antennas", lambda: [understated])
    assert [block.tone for block in verification_solver.solver_section() if isinstance(block, Note)] == ["fail"]
