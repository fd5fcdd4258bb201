"""Scan the zip with the two tools whose findings block an upload to the QGIS repository."""

import json
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from make_zip import make_zip


def findings(archive: Path) -> list[str]:
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive) as opened:
        opened.extractall(folder)
        # Bandit finds the zip's own .bandit, as it does on the site.
        bandit = _report(folder, "bandit", "--recursive", "--quiet", "--format", "json", ".")
        secrets = _report(folder, "detect_secrets", "scan", "--all-files", "--no-verify", ".")
    found = [f"{each['filename']}: {each['reason']}" for each in bandit["errors"]]
    for each in bandit["results"]:
        place = f"{each['filename']}:{each['line_number']}"
        found.append(f"{place}: {each['test_id']} {each['issue_text']}")
    for name, in_file in secrets["results"].items():
        found += [f"{name}:{each['line_number']}: {each['type']}" for each in in_file]
    return found


def _report(folder: str, *command: str) -> dict:
    """Bandit's exit code is 1 for a finding too, so a failure shows as a missing report."""
    ran = subprocess.run([sys.executable, "-m", *command], cwd=folder, capture_output=True)
    if not ran.stdout:
        sys.exit(f"{command[0]} failed: {ran.stderr.decode()}")
    return dict(json.loads(ran.stdout))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit("\n".join(findings(make_zip(Path(scratch)))) or 0)
