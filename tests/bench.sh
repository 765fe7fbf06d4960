#!/usr/bin/env bash
# Times the floor, the baseline and Main as whole processes, on DIR/*.in or on generated workloads.
set -euo pipefail

if (($# > 1)); then
    echo 'Usage: tests/bench.sh [DIR]' >&2
    exit 2
fi
project=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
classes=$project/build/bench

rm -rf "$classes"
mkdir -p "$classes"
javac -d "$classes" "$project/Main.java" "$project"/tests/*.java
java -cp "$classes" Bench "$@"
