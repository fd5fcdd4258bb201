"""What the explorer draws on the map."""

from __future__ import annotations

from ..charts import colours
from ..overlay import Shape
from .methods import ANIMATED
from .session import Session


def flood_shapes(session: Session, frame: int | None) -> list[Shape]:
    """Each method's limit, the flood of the most trusted, and the animation's front."""
    answers = [(m, a) for m in session.methods if (a := session.answers.get(m.name)) and a.flooded]
    shapes: list[Shape] = []
    for method, answer in answers:
        colour = method.colour if answer.is_current else colours.GREY
        # The first is the largest and lies lowest, so that limits which agree all show.
        shapes.append(Shape(answer.flooded[-1:], colour, 8 if shapes else 13, not answer.is_ok))
    trusted = ((m, a) for m, a in answers if a.is_current and (a.is_ok or m.name == ANIMATED))
    if leading := next(trusted, None):
        method, answer = leading
        shapes.insert(0, Shape(answer.flooded, method.colour, 5, not answer.is_ok))
    if session.frames and frame is not None and (front := session.frames["front"][frame]):
        shapes.append(Shape([front], colours.SKY, 10))
    return shapes
