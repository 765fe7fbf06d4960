#!/usr/bin/env bash
# Runs the project's tests, or the solver on folders of cases.
test -n "${BASH_VERSION-}" || exec bash -- "$0" "$@"
set -euo pipefail

usage() {
    echo 'Usage: ./run-tests.sh [DIR...]'
    echo '       ./run-tests.sh DIR... -- COMMAND [ARG...]'
    echo '  With no DIR, runs all tests and, if they pass, leaves build/submission.zip.'
    echo '  Otherwise runs the solver on the NAME.in and NAME.out pairs in each DIR.'
    echo '  COMMAND is a solver of your own, to run in place of Main.java with each case on stdin.'
    echo '  It starts in the current folder, with no shell, so do not quote it as a whole.'
}

stop_as_failed() {
    echo '0 passed, 1 failed'
    exit 1
}

folders=0
for argument in "$@"; do
    if [[ $argument == --help ]]; then
        usage
        exit 0
    elif [[ $argument == -- ]]; then
        command_words=$(($# - folders - 1))
        if ((folders == 0 || command_words == 0)); then
            usage >&2
            exit 2
        fi
        break
    fi
    folders=$((folders + 1))
done

# The project is the first folder with our tests/ along the links. Its Main.java may be a student's.
script=${BASH_SOURCE[0]}
if [[ $script == [-@]* ]]; then
    script=./$script # or it would pass for an option, or for a file of options
fi
while [[ -L $script && ! -f $(dirname "$script")/tests/harness/compile.sh ]]; do
    link=$(readlink "$script") # older macOS has no readlink -f
    if [[ $link == /* ]]; then
        script=$link
    else
        script=$(dirname "$script")/$link
    fi
done
# shellcheck source=tests/harness/compile.sh
source "$(dirname "$script")/tests/harness/compile.sh"
set_project "$(dirname "$script")"
require_jdk
make_classes_folder

if (($# == 0)); then
    run=(FullRun "$project")
    rm -f "$project/build/submission.zip"
    take_copy "$project" "$classes"
    compile_all "$project" "$classes" || stop_as_failed
    # An editor may save Main.java at any time. So that file is compiled only for javac's messages,
    # and the copy then replaces its classes: the text that is tested is the text that is packed.
    if ! compile_copy "$classes"; then
        echo 'FAIL: Main.java was saved while it was compiled, or you stopped javac. Run again.' >&2
        stop_as_failed
    fi
else
    run=(FolderRun "$@")
    if ((folders == $#)); then
        echo "Judging $(full_path -P "$project")/Main.java"
        compile_solver "$project" "$classes" || stop_as_failed
    else
        echo "Judging COMMAND:$(printf ' %q' "${@:folders+2}")"
    fi
    compile_runner "$project" "$classes" || stop_as_failed
    export JDK_JAVAC_OPTIONS # for COMMAND, now that our last javac has run; see require_jdk
fi
status=0
java "$short_run" "-Djavac.flags=${javac_flags[*]}" "-Djavac.caveat=$javac_caveat" \
    -cp "$classes" "${run[@]}" || status=$?
if [[ ! -e $classes/started ]]; then # see Launcher.markStart
    echo 'FAIL: the tests did not start. Unless you stopped them, the reason is above.' >&2
    hint_if_not_ascii "$project"
    exit 1
fi
case ${run[0]}:$status in
    FolderRun:0 | FullRun:83) exit 0 ;; # FullRun.PASSED
    FolderRun:* | FullRun:84) exit 1 ;; # FullRun.FAILED
esac
rm -f "$project/build/submission.zip" # the end may have come between the archive and the summary
echo 'FAIL: the run ended before its summary, so there is no archive to upload.' >&2
echo 'Unless you stopped it, a likely cause is a System.exit in Main.java outside main.' >&2
exit 1
