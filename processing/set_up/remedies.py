"""From what an installer printed to the cause of its failure, and to what the user can do."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from .. import host
from ..interpreters import private_pythons
from ..words import tr
from .builders import SAFEST, Builder, what_to_install
from .commands import CommandFailed
from .network import cannot_reach

NO_SSL = "SSL module is not available"
DISK_FULL = ("No space left", "not enough space", "Disk quota exceeded")
LONG_PATH = ("Long Path support", "WinError 206")
CERTIFICATE = ("CERTIFICATE_VERIFY_FAILED", "invalid peer certificate")
OFFLINE = (
    "ConnectionError", "ConnectTimeout", "ReadTimeout", "NameResolutionError", "ProxyError",
    "SSLError", "HTTP error", "Failed to fetch", "Failed to download",
)  # fmt: skip
# As pip and uv say it. uv wraps its lines.
MISSING_WHEEL = (
    r"No matching distribution found for ([\w.-]+)",
    r"no matching distributions available for your environment: ([\w.-]+)",
    r"([\w.-]+)(?:[<>=][^ ]*)? ha(?:s|ve) no (?:usable )?wheels",
)


def for_any_python(output: str, folder: Path, server: str = "") -> str:
    """The advice for a failure that another Python would meet too, or else nothing."""
    if _says(output, DISK_FULL):
        return tr(
            "The disk is full. Free 2 GB for {folder} and for temporary files, and run Set up"
            " engine again."
        ).format(folder=folder)
    if _says(output, LONG_PATH):
        return tr(
            "The paths in {folder} are too long for Windows. Have long paths enabled in Windows, or"
            " start QGIS with a short folder for its profiles, such as --profiles-path C:\\qgis."
        ).format(folder=folder)
    if NO_SSL in output:  # pip reports it as a failed connection
        return ""
    if _says(output, CERTIFICATE):
        return tr(
            "The download server's certificate is not trusted. If your network inspects HTTPS, ask"
            " its administrator for the file of certificates. Set PIP_CERT and SSL_CERT_FILE to"
            " that file in Settings > Options > System > Environment, and restart QGIS."
        )
    if _says(output, OFFLINE) and server:
        return cannot_reach(server)
    if _says(output, OFFLINE):
        return tr(
            "The packages could not be downloaded. Check the connection, and the proxy"
            " in Settings > Options > Network."
        )
    return ""


def after_failure(builder: Builder, error: CommandFailed) -> Builder:
    """The builder, with what it turned out to lack."""
    output = " ".join(str(error).split())
    matches = (re.search(pattern, output) for pattern in MISSING_WHEEL)
    wheel = next((match[1] for match in matches if match), "")
    lack = error.last_line
    if NO_SSL in output:
        lack, wheel = tr("It lacks the ssl module."), ""
    elif wheel:
        lack = tr("The package index has no wheel of {package} for it.").format(package=wheel)
    return replace(builder, lack=lack, missing_wheel=wheel, has_failed=True)


def download_may_help(tried: list[Builder]) -> bool:
    """Not if the Python that would be downloaded, or its like, has just failed."""
    return not any(map(_is_last_hope, tried))


def download_offer() -> str:
    return tr(
        'Or let Set up engine download a Python: tick "Download Python if none is suitable"'
        " (DOWNLOAD_PYTHON)."
    )


def what_to_do(tried: list[Builder], was_given: bool = False) -> str:
    """Where none of `tried` will do. The first line has the cause and a remedy."""
    if hopeless := next(filter(_is_last_hope, tried), None):
        return _without_set_up(hopeless)
    if was_given:
        remedy = tr(
            '{program} is not suitable. Choose another in "Python or uv to make it with", or leave'
            " that empty."
        ).format(program=tried[0])
        return f"{remedy}\n{download_offer()}"
    elsewhere = tr(
        'If you have a suitable Python that is not listed, give it as "Python or uv to make it'
        ' with" (PYTHON).'
    )
    return "\n".join([what_to_install(tried), download_offer(), elsewhere])


def _is_last_hope(builder: Builder) -> bool:
    is_downloaded = Path(builder.program.path).is_relative_to(private_pythons())
    # An Intel Python on Apple silicon has other wheels than the one that would be downloaded.
    processors = (
        ("arm64", "aarch64") if host.host().processor() == "aarch64" else ("86_64", "amd64")
    )
    is_alike = builder.series == SAFEST and builder.platform.endswith((*processors, "universal2"))
    return (is_downloaded and builder.has_failed) or (is_alike and bool(builder.missing_wheel))


def _without_set_up(builder: Builder) -> str:
    remedy = tr(
        "Install the packages of requirements.txt from conda-forge, and name that Python in"
        " Settings > Options > Processing > Providers > Tsunami Hazard Toolbox."
    )
    if not builder.missing_wheel:
        cause = tr("The engine does not work in Python {version}: {cause}")
        return f"{cause.format(version=builder.version, cause=builder.lack)}\n{remedy}"
    cause = tr(
        "The package index has no wheel of {package} for this system, even for Python {version}."
    )
    return f"{cause.format(package=builder.missing_wheel, version=SAFEST)} {remedy}"


def _says(output: str, signs: tuple[str, ...]) -> bool:
    return any(sign in output for sign in signs)
