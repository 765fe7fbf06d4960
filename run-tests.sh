#!/usr/bin/env bash
# Runs the project's tests, or the solver on folders of cases.
set -euo pipefail

for argument in "$@"; do
    if [[ $argument == --help ]]; then
        echo 'Usage: ./run-tests.sh [DIR...]'
        echo '  With no DIR, runs all tests and, if they pass, leaves build/submission.zip.'
        echo '  Otherwise runs the solver on the NAME.in and NAME.out pairs in each DIR.'
        exit 0
    fi
done

project=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
classes=$project/build/tests
# shellcheck source=tests/harness/compile.sh
source "$project/tests/harness/compile.sh"
require_jdk

if (($# == 0)); then
    rm -f "$project/build/submission.zip"
    run=(FullRun "$project")
else
    run=(FolderRun "$@")
fi
if ! compile "$project" "$classes"; then
    echo '0 passed, 1 failed'
    exit 1
fi
java "$short_run" -cp "$classes" "${run[@]}" || exit 1
