"""Running our algorithms in the tests' QGIS."""

from pathlib import Path

from qgis import core


class Watcher(core.QgsProcessingFeedback):
    """Calls `act` once the run is at a step whose name holds `step`."""

    def __init__(self, step="never", act=None):
        super().__init__()
        self.step, self.act, self.steps, self.warnings = step, act, [], []

    def setProgressText(self, text):
        self.steps.append(text)
        if self.step in text:
            self.act(self)

    def pushWarning(self, text):
        self.warnings.append(text)


def run(name, feedback=None, **parameters):
    import processing

    values = {
        k: str(value) if isinstance(value, Path) else value for k, value in parameters.items()
    }
    return processing.run(f"tsunami:{name}", values, feedback=feedback)
