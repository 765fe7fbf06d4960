#!/usr/bin/env bash
# Runs the project's tests, or the solver on folders of cases.
test -n "${BASH_VERSION-}" || exec bash "$0" "$@"
set -euo pipefail

for argument in "$@"; do
    if [[ $argument == --help ]]; then
        echo 'Usage: ./run-tests.sh [DIR...]'
        echo '  With no DIR, runs all tests and, if they pass, leaves build/submission.zip.'
        echo '  Otherwise runs the solver on the NAME.in and NAME.out pairs in each DIR.'
        exit 0
    fi
done

script=${BASH_SOURCE[0]}
while [[ -L $script ]]; do # older macOS has no readlink -f
    link=$(readlink -- "$script")
    [[ $link == /* ]] && script=$link || script=$(dirname -- "$script")/$link
done
# shellcheck source=tests/harness/compile.sh
source "$(dirname -- "$script")/tests/harness/compile.sh"
enter_project
require_jdk

if (($# == 0)); then
    prepare build/tests build/submission.zip
    run=(FullRun)
else
    prepare build/tests
    run=(FolderRun "$@")
fi
if ! compile build/tests; then
    echo '0 passed, 1 failed'
    exit 1
fi
java "$short_run" -cp build/tests "${run[@]}" || exit 1
