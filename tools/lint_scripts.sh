#!/bin/sh
# Checks the style and the types (JSDoc) of the pages' JavaScript. With --write, first mends what it can.
# npm keeps the two tools in its own cache, so nothing is installed here.
set -eu
command -v npm >/dev/null || { echo "Checking the JavaScript needs npm. Install Node.js, then try again." >&2; exit 1; }
run() { package=$1; shift; npm exec --yes --prefer-offline --package="$package" -- "$@"; }

run @biomejs/biome@2.6.11 biome check --error-on-warnings "$@"
run typescript@7.1.2 tsc --project tsconfig.json
