#!/usr/bin/env bash
# Installs both binaries in each supported way, and uses them outside the checkout.
# The git and package routes see committed files only.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$checkout/target}

install() {
  cargo install --quiet --debug --root "$scratch/$route" "$@"
}

use() {
  mkdir "$scratch/$route/work"
  cp "$checkout/examples/counters/two_increments.rg" "$scratch/$route/work/add.rg"
  (
    cd "$scratch/$route/work"
    ../bin/rgcert prove add.rg
    ../bin/rgcert-check add.cert.ron | grep '^proved two_increments'
    ../bin/rgcert export --to smt add.cert.ron | grep -c check-sat
    ../bin/rgcert export --to lean --theorem add.cert.ron | grep -c '^#print axioms'
    if command -v lean >/dev/null; then
      ../bin/rgcert confirm --theorem add.cert.ron | grep '^confirmed theorem'
    else
      echo "SKIPPED: confirm needs lean on PATH" >&2
    fi
  )
  echo "installation from the $route works"
}

route=checkout
install --locked --path "$checkout/crates/cli"
install --locked --path "$checkout/crates/kernel"
use

route=repository
install --locked --git "file://$checkout" --rev "$(git -C "$checkout" rev-parse HEAD)" rgcert rgcert-kernel
use

# Until the crates are in a registry, each package finds the others through a patch.
route=packages
(cd "$checkout" && cargo package --quiet --workspace --no-verify --target-dir "$scratch/built")
mkdir "$scratch/sources"
patches=()
for package in "$scratch"/built/package/*.crate; do
  tar -xzf "$package" -C "$scratch/sources"
  folder=$(basename "$package" .crate)
  patches+=(--config "patch.crates-io.${folder%-*}.path='$scratch/sources/$folder'")
done
install "${patches[@]}" --path "$scratch"/sources/rgcert-[0-9]*
install "${patches[@]}" --path "$scratch"/sources/rgcert-kernel-*
use
