#!/usr/bin/env bash
# Installs the package as a user would, from its tarball and from git, and runs the library and the command.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

(cd "$root" && npm pack --silent --pack-destination "$scratch" >/dev/null)

for source in "$scratch"/*.tgz "git+file://$root"; do
  cd "$(mktemp -d "$scratch/user.XXXX")"
  echo '{ "private": true }' >package.json
  npm install --silent "$source"
  node -e 'require("qasm-combinators/grammar").qasm3.expression.tryParse("1 + a")'
  node --input-type=module -e '
    import { unwrap } from "qasm-combinators";
    import { load } from "qasm-combinators/node";
    if (unwrap(load(process.argv[1])).numQubits !== 2) process.exit(1);' "$root/examples/bell.qasm"
  node_modules/.bin/qasm check "$root/examples/bell.qasm"
  echo "installed from ${source%%:*}: the library and the command run"
done
