#!/usr/bin/env bash
# Installs the runtimes that `run.mjs` tests on. The releases of Node.js are conda-forge's builds.
set -euo pipefail
cd "$(dirname "$0")"

if ! command -v micromamba >/dev/null; then
  echo "micromamba is needed to install other releases of Node.js: https://mamba.readthedocs.io" >&2
  exit 1
fi

npm ci

# Each is built against a shared ICU, which is pinned because it holds the zone and locale data.
install_node() {
  micromamba create --yes --quiet --override-channels --channel conda-forge \
    --prefix "$PWD/node_modules/.node-$1" "nodejs=$1" "icu=$2"
}
install_node 12 68
install_node 14 70
install_node 16 72
install_node 26 78
