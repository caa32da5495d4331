#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL naming a PostgreSQL cluster that lives only as long as the command.
set -euo pipefail

bin=${PG_BIN:-$(ls -d /usr/lib/postgresql/*/bin 2>/dev/null | sort -V | tail -1 || true)}
[ -x "$bin/initdb" ] || { echo 'Install PostgreSQL, or set PG_BIN to the folder that holds initdb.' >&2; exit 1; }

cluster=$(mktemp -d /tmp/seolgye-postgres-XXXXXX)
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")
password=$(node -p 'crypto.randomUUID()')
echo "$password" >"$cluster/password"

# The default of the postgres image, under which text does not sort as it does on SQLite.
locale=en_US.UTF-8
with_locale=(env)
if ! grep -qiE '^en_US\.utf-?8$' <<<"$(locale -a)"; then
  localedef -i en_US -f UTF-8 "$cluster/$locale" ||
    { rm -rf "$cluster"; echo "Install the $locale locale, or the locales package." >&2; exit 1; }
  with_locale+=("LOCPATH=$cluster")
fi

# PostgreSQL refuses to run as root.
as_owner=()
if [ "$(id -u)" = 0 ]; then
  chown -R postgres "$cluster"
  as_owner=(runuser -u postgres --)
fi
pg() { (cd "$cluster" && "${as_owner[@]}" "${with_locale[@]}" "$bin/$1" -D "$cluster/data" "${@:2}" >/dev/null); }
trap 'pg pg_ctl -m immediate stop || true; rm -rf "$cluster"' EXIT

pg initdb --username seolgye --pwfile "$cluster/password" --auth scram-sha-256 --encoding UTF8 --locale "$locale" --no-sync
pg pg_ctl -l "$cluster/log" -w start \
  -o "-c listen_addresses=127.0.0.1 -p $port -k $cluster -c fsync=off -c max_connections=300"

PG_BIN=$bin TEST_DATABASE_URL="postgres://seolgye:$password@127.0.0.1:$port/postgres" "$@"
