"""How a failed run is told to someone who does not read Python."""

from .errors import InputError


def explained(error: BaseException) -> str | None:
    """The message for a failure that is not a bug of ours; None for one that is."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "Out of memory. Give a smaller --area or a coarser --resolution."
    if isinstance(error, OSError):
        place = f" ({error.filename})" if error.filename else ""
        return f"A file could not be read or written: {error.strerror or error}{place}."
    return None
