#!/usr/bin/env bash
# Runs the manual's examples through each tool, on the package as `npm run build` has left it.
#
#   test/tools/run.sh                  every tool
#   test/tools/run.sh webpack hermes   only webpack.test.js and hermes.test.js
#
# The programs are left in build/tools.
set -euo pipefail
cd "$(dirname "$0")"
source ../support/install-programs.sh

from_debian jsc libjavascriptcoregtk-4.0-bin
from_lock_file
# Vitest, jsdom and Metro need a newer Node.js than the project does.
node_from_conda node_modules/.node 26 78

node support/prepare.js

files=("${@/%/.test.js}")
# No result may depend on the host's zone or language, so both are unusual.
exec env TZ=America/St_Johns LC_ALL=tr_TR.UTF-8 \
  node_modules/.node/bin/node --test --test-reporter=spec --test-concurrency="$(nproc)" "${files[@]:-*.test.js}"
