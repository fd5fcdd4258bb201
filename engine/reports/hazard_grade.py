"""A study's grade in its report, and the mark of a screening on each map."""

from matplotlib.axes import Axes

from ..hazard.grade import Grade, Part
from ..language import tr, translated
from .page import Section

MARK = "#b3261e"


def screening_notice() -> str:
    return tr("SCREENING: not for design or evacuation maps")


def mark_as_screening(axes: Axes) -> None:
    """In the picture, so that it stays with a map that is copied out of the page."""
    axes.annotate(
        screening_notice(), (0, 1), (0, 3), "axes fraction", "offset points", va="bottom", size=8.5,
        weight="bold", color=MARK,
    )  # fmt: skip
    if title := axes.get_title():
        axes.set_title(title, pad=18)


def grade_banner(grade: Grade) -> str:
    """For a screening."""
    reasons = (translated(each.reason) for each in grade.weakest)
    use = tr(
        "It shows whether a full study is needed. Do not use it for design or for evacuation maps."
    )
    return " ".join([tr("This is a screening."), *reasons, use])


def screening_sections(grade: Grade | None) -> list[Section]:
    """The top of a page that has no summary."""
    return [Section(screening_notice(), grade_banner(grade))] if grade else []


def grade_answer(grade: Grade) -> str:
    """For a study that is more than a screening."""
    said = tr("The study is provisional.")
    if grade.level == "study":
        said = tr("No input falls short of what a study needs.")
    reasons = (*(each.reason for each in grade.weakest), *grade.caveats)
    return " ".join([said, *map(translated, reasons)])


def grade_sections(grade: Grade | None) -> list[Section]:
    if not grade:
        return []
    levels = {"screening": tr("Screening"), "provisional": tr("Provisional"), "study": tr("Study")}
    names = {
        "land": tr("Elevation of the land"), "sea_floor": tr("Sea floor"),
        "datum": tr("Vertical datum"), "tide": tr("Tide"), "rates": tr("Sources and rates"),
        "sample": tr("Sample of scenarios"),
    }  # fmt: skip

    def why(part: Part) -> str:
        return translated(f"{part.reason} {part.caveat}".strip())

    rows = [(names[e.name], levels[e.level], why(e), translated(e.remedy)) for e in grade.parts]
    text = tr(
        "A study has the grade of its weakest input. A screening shows whether a full study is"
        " needed. A provisional study has a known gap, which its users must allow for. The grade"
        " judges the inputs alone, and does not replace a review of the results."
    )
    header = tr("Input"), tr("Grade"), tr("Why"), tr("What would raise it")
    heading = tr("Grade: {level}").format(level=levels[grade.level])
    return [Section(heading, text, [header, *rows], name="grade")]
