#!/usr/bin/env bash
# Checks the built package's Sequelize support on PostgreSQL, SQLite and MariaDB, with every
# combination of column, place and operator. Run `npm run build` first.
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

export EXHAUSTIVE=1
TZ=Pacific/Kiritimati node ../integrations/postgres-checks.mjs +00:00
for zone in Pacific/Kiritimati Pacific/Pago_Pago; do
  TZ=$zone node --test-reporter=spec run.mjs
done
