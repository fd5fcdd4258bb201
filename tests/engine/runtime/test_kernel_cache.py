from pathlib import Path

from forked import outcome_of
from tsunami_toolbox.solvers.numerics import compiled


def doubled(value):
    return 2 * value


def test_a_kernel_runs_though_its_cache_has_no_room_and_is_kept_when_it_has(monkeypatch):
    def run():
        assert compiled.kernel(doubled)(4) == 8

    monkeypatch.setattr(compiled, "cache_folder", lambda: str(Path("kernels").absolute()))
    assert outcome_of(run, FSIZE=100) == "ok" and not list(Path().rglob("*.nbc"))
    assert outcome_of(run) == "ok" and list(Path().rglob("*.nbc"))
