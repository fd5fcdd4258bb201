from ..project_algorithm import PROJECT_FILES, ProjectAlgorithm
from . import shared


class Demo(ProjectAlgorithm):
    tool = "demo"
    title = "Demo on an invented coast"
    group_id = "hazard"
    keywords = "example, tutorial, first run, sample"
    help = (
        "Runs a whole study on a coast with a shelf, a bay, a headland, a river valley and a low"
        " town. The coast and its faults are invented, and describe no real place; the tide is"
        " Crescent City's.\nThe output folder gets a styled project, and map.pdf to print. Its"
        " inputs folder holds a study file and a catalog to copy for your own coast."
    )
    inputs = (shared.WORKERS, shared.OUTPUT_DIR)
    outputs = (*PROJECT_FILES, *shared.STUDY_FILES, *shared.EFFORT)
