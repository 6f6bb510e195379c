# Functions for scripts that install what their tests need. Read it with `source`.

# from_debian COMMAND PACKAGE: installs the package unless the command is there.
from_debian() {
  command -v "$1" >/dev/null && return
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$2"
}

# node_from_conda FOLDER VERSION ICU: installs conda-forge's build of Node.js. It uses a shared ICU,
# which is pinned because it holds the zone and locale data.
node_from_conda() {
  if ! command -v micromamba >/dev/null; then
    echo "micromamba is needed to install other releases of Node.js: https://mamba.readthedocs.io" >&2
    return 1
  fi
  [ -x "$1/bin/node" ] && return
  micromamba create --yes --quiet --override-channels --channel conda-forge \
    --prefix "$PWD/$1" "nodejs=$2" "icu=$3"
}

# Runs `npm ci`, unless it has already been run for this lock file.
from_lock_file() {
  cmp --silent package-lock.json node_modules/.installed && return
  npm ci --loglevel=error
  cp package-lock.json node_modules/.installed
}
