#!/usr/bin/env bash
# Times the floor, the baseline and Main as whole processes, on DIR/*.in or on generated workloads.
set -euo pipefail

if (($# > 1)); then
    echo 'Usage: tests/bench.sh [DIR]' >&2
    exit 2
fi
project=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
classes=$project/build/bench
# shellcheck source=tests/harness/compile.sh
source "$project/tests/harness/compile.sh"
require_jdk

compile "$project" "$classes"
java -cp "$classes" Bench "$@"
