from ..parameters import File
from ..project_algorithm import PROJECT_FILES, ProjectAlgorithm
from . import shared


class Study(ProjectAlgorithm):
    tool = "study"
    title = "Whole study"
    group_id = "hazard"
    keywords = "PTHA, TOML, whole chain, report"
    help = (
        "Runs the whole chain: transects, scenarios, hazard curves, the 100- and 500-year maps,"
        " p-contours, each source's share and the report. The maps are loaded when it ends."
        " The folder also gets a styled project, and map.pdf of the rarest flood.\n"
        "The study is a TOML file that names the dem, the catalog, the tide and any option of those"
        f" tools. The demo writes one to start from.\n{shared.EVENTS}"
    )
    inputs = (
        File("study", "Study file", "TOML; its paths are relative to it."),
        shared.WORKERS,
        shared.SCHEDULER,
        shared.OUTPUT_DIR,
    )
    outputs = (*PROJECT_FILES, *shared.STUDY_FILES, *shared.EFFORT)
