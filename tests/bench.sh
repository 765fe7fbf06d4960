#!/usr/bin/env bash
# Times the floor, the baseline and Main as whole processes, on DIR/*.in or on generated workloads.
test -n "${BASH_VERSION-}" || exec bash "$0" "$@"
set -euo pipefail

if (($# > 1)); then
    echo 'Usage: tests/bench.sh [DIR]' >&2
    exit 2
fi
script=${BASH_SOURCE[0]}
while [[ -L $script ]]; do # older macOS has no readlink -f
    link=$(readlink -- "$script")
    [[ $link == /* ]] && script=$link || script=$(dirname -- "$script")/$link
done
# shellcheck source=tests/harness/compile.sh
source "$(dirname -- "$script")/harness/compile.sh"
enter_project
require_jdk

prepare build/bench
compile build/bench
java -cp build/bench Bench "$@"
