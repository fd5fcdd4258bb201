"""Bad input, and the checks that find it."""


class InputError(ValueError):
    """Something that the user can fix. The message names the file, the place and the remedy."""


class WriteError(InputError):
    """A disk is full, or a folder or a file cannot be written."""


class ReplaceError(WriteError):
    """An earlier file cannot make way for a new one."""


class ChangedError(InputError):
    """An input was saved again while a run was using it."""


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def require_positive(**values: float | None) -> None:
    for name, value in values.items():
        if value is not None and not value > 0:
            raise InputError(f"{flag(name)} must be above 0, not {value:g}.")
