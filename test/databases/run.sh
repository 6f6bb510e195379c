#!/usr/bin/env bash
# Checks the built package's Sequelize support on SQLite and MariaDB. Run `npm run build` first.
set -euo pipefail
cd "$(dirname "$0")"
PATH=$PATH:/usr/sbin

if ! command -v mariadbd >/dev/null || ! [ -f /usr/include/sqlite3.h ]; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
    mariadb-server libsqlite3-dev g++ make python3
fi

# The driver is compiled against the system's SQLite, which is quick and downloads no binary.
npm ci --ignore-scripts
(cd node_modules/sqlite3 && npx --no -- node-gyp rebuild --silent --sqlite=/usr >/dev/null)

for zone in Pacific/Kiritimati Pacific/Pago_Pago; do
  TZ=$zone EXHAUSTIVE=1 node --test-reporter=spec run.mjs
done
