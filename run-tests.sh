#!/usr/bin/env bash
# ./run-tests.sh         runs the project's tests and, if all pass, leaves build/submission.zip.
# ./run-tests.sh DIR...  runs the solver on the NAME.in and NAME.out pairs in each folder instead.
set -euo pipefail

project=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
classes=$project/build/tests
archive=$project/build/submission.zip

fail() {
    rm -f "$archive"
    exit 1
}

if (($# == 0)); then
    rm -f "$archive"
fi
rm -rf "$classes"
mkdir -p "$classes"
if ! javac -d "$classes" "$project/Main.java" "$project"/tests/*.java; then
    echo '0 passed, 1 failed'
    fail
fi
java -cp "$classes" RunTests "$project" "$@" || fail
