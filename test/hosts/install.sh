#!/usr/bin/env bash
# Installs the runtimes that `run.mjs` tests on.
set -euo pipefail
cd "$(dirname "$0")"
source ../support/install-programs.sh

from_debian "${CHROMIUM:-chromium}" chromium
from_debian "${FIREFOX:-firefox-esr}" firefox-esr
from_debian jsc libjavascriptcoregtk-4.0-bin
from_lock_file
node_from_conda node_modules/.node-12 12 68
node_from_conda node_modules/.node-14 14 70
node_from_conda node_modules/.node-16 16 72
node_from_conda node_modules/.node-26 26 78
