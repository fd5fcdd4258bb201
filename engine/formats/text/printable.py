"""Text without the control characters that XML, and so QGIS, cannot hold."""

import re

CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]+")


def printable(text: str) -> str:
    """Each becomes a space: the commonest is the soft line break of Word and PowerPoint."""
    return CONTROL.sub(" ", text)
