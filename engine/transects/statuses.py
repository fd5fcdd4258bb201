"""The kinds of status of a run-up. A stored status is its kind, a colon and the reason."""

from enum import StrEnum


class Status(StrEnum):
    OK = "ok"
    OVERWASH = "overwash"
    LOWER_BOUND = "lower bound"
    NOT_COMPUTED = "not computed"
    OUTSIDE_DATABASE = "outside the database"
    OUTSIDE_FORMULA = "outside the formula"
    POOR_FIT = "poor fit"
    UNCERTAIN = "uncertain"
    OTHER_FRICTION = "other friction"

    def because(self, reason: object) -> str:
        return f"{self}: {reason}"


# Those for which the flume would do better than a quick method.
ESTIMATE_STATUSES = {
    Status.OUTSIDE_DATABASE,
    Status.OUTSIDE_FORMULA,
    Status.POOR_FIT,
    Status.UNCERTAIN,
    Status.OTHER_FRICTION,
}


def kind_of_status(status: str) -> str:
    return status.partition(":")[0]
