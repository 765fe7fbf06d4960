#!/usr/bin/env bash
# Times the floor, the baseline and Main as whole processes, on DIR/*.in or on generated workloads.
test -n "${BASH_VERSION-}" || exec bash -- "$0" "$@"
set -euo pipefail

if (($# > 1)); then
    echo 'Usage: tests/bench.sh [DIR]' >&2
    exit 2
fi

script=${BASH_SOURCE[0]}
if [[ $script == [-@]* ]]; then
    script=./$script # or it would pass for an option, or for a file of options
fi
while [[ -L $script && ! -f $(dirname "$script")/harness/compile.sh ]]; do
    link=$(readlink "$script") # older macOS has no readlink -f
    if [[ $link == /* ]]; then
        script=$link
    else
        script=$(dirname "$script")/$link
    fi
done
# shellcheck source=tests/harness/compile.sh
source "$(dirname "$script")/harness/compile.sh"
set_project "$(dirname "$script")/.."
require_jdk
make_classes_folder

compile_all "$project" "$classes"
java -cp "$classes" Bench "$@"
