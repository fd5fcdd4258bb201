from ..base import ToolAlgorithm
from . import shared


class Demo(ToolAlgorithm):
    tool = "demo"
    title = "Demo on an invented coast"
    group_id = "hazard"
    help = (
        "Runs a whole study on a coast with a shelf, a bay, a headland, a river valley and a low"
        " town. The coast and its faults are invented, and describe no real place; the tide is"
        " Crescent City's.\nThe"
        " output's inputs folder holds a study file and a catalog to copy for your own coast."
    )
    inputs = (shared.WORKERS, shared.OUTPUT_DIR)
    outputs = (*shared.STUDY_FILES, *shared.EFFORT)
