from pathlib import Path

import pytest
from tsunami_toolbox.engine import readiness


@pytest.mark.parametrize(
    ("version", "is_met"),
    [
        ("0.59.1", False),
        ("0.60", True),
        ("0.68.12", True),
        ("0.69.0", False),
        ("0.69rc1", False),
        ("1.0", False),
    ],
)
def test_both_bounds_of_a_requirement_are_checked(monkeypatch, version, is_met):
    Path("needs.txt").write_text("numba>=0.60.0,<0.69\nrich>=0.1\njinja2\n")
    monkeypatch.setattr(readiness, "REQUIREMENTS", Path("needs.txt"))
    monkeypatch.setattr(readiness.metadata, "version", lambda _: version)
    assert readiness.unmet_requirements() == (
        [] if is_met else [f"numba>=0.60.0,<0.69 ({version})"]
    )


def test_the_tested_packages_meet_the_requirements():
    assert readiness.unmet_requirements() == []
