# shellcheck shell=bash
# What run-tests.sh says of a solver that exits or hangs. Each fault is made in ../broken, a copy of
# the project in which a time limit may be shortened.

ended_early='FAIL: the run ended before its summary.*\nUnless you stopped it.*System.exit.*'
stopped='A hang ends the run: the rest .* not finished\nThere is no archive.*\n0 passed, 1 failed'

test_verdicts() {
    break_solver 's/^        out.print(text);/& System.exit(0);/'
    expect 'a System.exit in solve' 1 "(ok .*\n)+$ended_early" run_broken
    break_solver 's/^        out.print(text);/& Runtime.getRuntime().halt(0);/'
    expect 'a Runtime.halt in solve' 1 "FAIL: Runtime.halt.*\n$ended_early" run_broken
    test_hangs
}

test_hangs() {
    local waited='FAIL +[1-9][0-9]{3} ms  .*: the process hangs'
    break_solver 's/int status = run(/while (args != null) { } &/'
    edit ../broken/tests/harness/Launcher.java 's/HANG_SECONDS = 60/HANG_SECONDS = 1/'
    expect "a hang in a solver's process" 1 \
        "FAIL cases, .*[.]in: the process hangs\nFAIL cases: 0/[0-9]+\n$stopped" run_broken
    mkdir ../broken/two
    cp tests/cases/example-[12].* ../broken/two
    expect 'a run on a DIR goes on, and shows the time waited' 1 \
        "$waited\n$waited\n0 passed, 2 failed" ../broken/run-tests.sh ../broken/two

    # Without the cases and choices, the first test hangs, so the short limit fails no sound one.
    break_solver '/^ *end--;/d'
    edit ../broken/tests/harness/FullRun.java '/CaseTests.addTo/d; /ChoiceTests.addTo/d'
    edit ../broken/tests/harness/TestGroup.java 's/HANG_SECONDS = 120/HANG_SECONDS = 1/'
    expect "a hang in the tests' own JVM" 1 \
        "FAIL answers, all tiny .*: it hangs\nFAIL answers: 0/[0-9]+\n$stopped" run_broken
}

# break_solver SCRIPT makes a new copy, with an earlier run's archive, and edits its Main.java.
break_solver() {
    rm -rf ../broken
    mkdir -p ../broken/build
    cp -r Main.java run-tests.sh tests ../broken
    touch ../broken/build/submission.zip
    edit ../broken/Main.java "$1"
}

# Does a full run on the copy, then prints whatever it left behind: files in build/, or processes.
run_broken() {
    local status=0 copy
    copy=$(realpath ../broken)
    timeout 60 "$copy/run-tests.sh" || status=$?
    ls -A "$copy/build"
    pkill --echo -KILL -f -- "-cp $copy/build/run[.]" || true
    return "$status"
}
