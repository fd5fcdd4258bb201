"""What the notes of a printed map say of its cells, its method, its grade and its data."""

from pathlib import Path

import pytest


def test_the_models_cells_are_not_the_maps_on_subgrid_ground():
    from tsunami_toolbox.processing.printing.notes import detail_of
    from tsunami_toolbox.processing.printing.record import Subject

    def detail(**facts):
        return detail_of(Subject("", Path("a.tif"), "", "depth", facts, []), 20, 20)

    assert "model's cells are 20 m" in detail()
    assert "model's cells are 60 m wide, and the map's are 20 m" in detail(subgrid_cell_m=60.04)
    assert "the model's are wider" in detail(physics=["subgrid"])


def test_what_is_not_graded_is_printed():
    from tsunami_toolbox.processing.printing.notes import grade_note

    part = {"level": "study", "reason": "", "caveat": "The catalog's rates are not graded."}
    assert "not graded" in grade_note({"grade": {"level": "study", "parts": [part]}})[1]


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ({"tool": "simulate", "manning": 0.03}, "Manning's n: 0.03."),
        ({"tool": "simulate", "manning": "/data/rough.tif"}, "Manning's n: rough.tif."),
        ({"tool": "simulate", "manning": 0.03, "manning_raster": "n.tif"}, "Manning's n: n.tif."),
        ({"tool": "simulate", "physics": ["dispersion", "landslide"]}, "physics: dispersion."),
        (
            {"tool": "simulate", "physics": {"dispersion": 1, "kajiura": 2}, "flood_count": 2},
            "physics: Kajiura's filter, dispersion (in some scenarios).",
        ),
    ],
)
def test_the_friction_and_the_physics_are_among_the_assumptions(facts, words):
    from tsunami_toolbox.processing.printing.notes import assumptions_of
    from tsunami_toolbox.processing.printing.record import Subject

    assert words in dict(assumptions_of(Subject("", Path(), "", "zeta", facts, [])))["Method"]


def test_a_sheet_has_each_credit_line_of_its_data_once():
    from tsunami_toolbox.processing.printing.notes import credits_of

    records = {"credits": ["© B"]}, {}, {"credit": "© C"}, {"credits": ["© A", "© B"]}
    assert credits_of(*records) == "Data credits: © A; © B; © C."
    assert not credits_of({"tool": "simulate"})
