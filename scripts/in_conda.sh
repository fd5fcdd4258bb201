#!/bin/sh
# in_conda.sh VERSION FOLDER COMMAND...: run COMMAND with that QGIS from conda-forge, which is
# installed in FOLDER the first time.
set -eu
version=$1
case $2 in /*) folder=$2 ;; *) folder=$PWD/$2 ;; esac
shift 2
if ! command -v micromamba >/dev/null; then
    echo "QGIS $version comes from conda-forge. Install micromamba, and run this again." >&2
    exit 1
fi
[ -x "$folder/bin/qgis" ] ||
    micromamba create --yes --quiet --prefix "$folder" --channel conda-forge "qgis=$version" pytest
# Activation ends PYTHONPATH with a colon. That adds the checkout, whose `processing` hides QGIS's.
# It also lets PROJ download grids, which a test must not do.
exec micromamba run --prefix "$folder" \
    env PYTHONPATH="$folder/share/qgis/python" PROJ_NETWORK=OFF "$@"
