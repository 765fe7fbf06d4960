# shellcheck shell=bash
# What run-tests.sh says of a solver that exits, hangs or breaks a rule for editing.

ended_early='FAIL: the run ended before its summary.*\nUnless you stopped it.*System.exit.*'
stopped='An exceeded limit ends the run: .* not finished\nThere is no archive.*'
rules_hint='The cases pass, .* bug .*"Editing Main.java" in tests/README.md'
summary="There is no archive.*\n$rules_hint\n[0-9]+ passed, [0-9]+ failed"
closed_in='FAIL streams, close neither .in. nor a Scanner.*'
one_stream_fault="\nFAIL streams: 1/2\n$summary"
hang_in_main='s/int status = run(/while (args != null) { } &/'

# test_verdicts NEWEST_JDK
test_verdicts() {
    test_early_ends
    test_limits
    PATH=$1/bin:$PATH test_streams
    PATH=$1/bin:$PATH test_judge_rules
    test_saves
}

test_early_ends() {
    # While one thread waits for the only case, whose process hangs, the other reaches the exit.
    break_solver 's/^        out.print(text);/& System.exit(0);/'
    edit ../broken/Main.java "$hang_in_main"
    edit ../broken/tests/harness/TestGroup.java 's/Runtime.getRuntime().availableProcessors()/2/'
    expect 'a System.exit in solve ends a process, and blames no test' 1 "$ended_early" run_broken

    # A halt skips the hook, so no suite that starts processes may be under way.
    break_solver 's/^        out.print(text);/& stop();/'
    edit ../broken/Main.java '/^}/i static void stop() { Runtime.getRuntime().halt(0); }'
    keep_suites TieTests
    expect 'a Runtime.halt below main, called from solve' 1 "(ok .*\n)*$ended_early" run_broken

    # With no group to wait for, the run releases the archive at once, and then prints.
    copy_project
    edit ../broken/tests/harness/FullRun.java '/groups.add(group);/d; /last.finish(out);/d'
    expect 'Ctrl-C while the summary waits for a pager' 1 "$ended_early" interrupt_broken
}

# Each exceeded limit follows another failure in its group, and must be explained all the same.
test_limits() {
    local fail_first='/void addTo/a tests.add("first", () -> Check.that(false, "why"));'
    local first='FAIL cases, first: why\nFAIL cases, mine.in:'
    local none_passed='0 passed, 2 failed'
    local rest="\nFAIL cases: [0-9/]+\n$stopped\n$none_passed"
    local flood='it prints more than 10 MB on stderr; stderr: .*characters left out.*'
    local print='System.err.print(Arrays.toString(new int[999]));'
    break_solver "s/int status = run(/while (args != null) { $print } &/"
    edit ../broken/tests/suites/CaseTests.java "$fail_first"
    expect 'an endless debug print in Main.java' 1 "$first $flood$rest" run_broken

    local hung='the process hangs; stdout: "18"; stderr: why'
    local waited="FAIL +[1-9][0-9]{3} ms  .*: $hung"
    break_solver 's/int status = run(/System.out.print(18); System.err.print("why"); &/'
    edit ../broken/Main.java "$hang_in_main"
    edit ../broken/tests/runner/Processes.java 's/LIMIT_SECONDS = 60/LIMIT_SECONDS = 2/'
    edit ../broken/tests/suites/CaseTests.java "$fail_first"
    expect "a hang in a solver's process" 1 "$first $hung$rest" run_broken
    expect 'a run on DIRs goes on, and shows the time waited' 1 \
        "Judging .*\n$waited\n$waited\n$none_passed" ../broken/run-tests.sh tests/cases tests/cases
    expect 'so does a run with COMMAND' 1 "Judging .*\n$waited\n$waited\n$none_passed" \
        ../broken/run-tests.sh tests/cases tests/cases -- \
        sh -c 'printf 18; printf why >&2; exec sleep 30'

    # The hang comes before the suite's own tests, so the short limit fails no sound one.
    break_solver '/^ *end--;/d'
    keep_suites AnswerTests
    edit ../broken/tests/harness/TestGroup.java 's/LIMIT_SECONDS = 120/LIMIT_SECONDS = 1/'
    edit ../broken/tests/suites/AnswerTests.java \
        "$fail_first"' tests.add("no plan", () -> InJvm.call("A 1 0 1 C"));'
    hung='FAIL answers, first: why\nFAIL answers, no plan: it hangs\nFAIL answers: 0/[0-9]+'
    expect "a hang in the tests' own JVM" 1 \
        "ok +cases: 0/0\n$hung\n$stopped\n$rules_hint\n$none_passed" run_broken
}

# These solvers answer rightly when piped. The report must be whole, and only quote what they print.
test_streams() {
    local cases='ok +cases: [0-9/]+'
    local ties='FAIL ties, .*\n  expected: .*\n  actual: .*\n(FAIL ties, .*\n)+FAIL ties: [0-9/]+'
    local stray='FAIL streams, use the streams that run is given, .* starting with\n  '
    local close_in='s/fromStdin ? null :/fromStdin ? in :/'
    break_solver 's/^        out.print(text);/System.out.print(text); System.out.close();/'
    keep_suites 'CaseTests\|TieTests'
    TZ=MST expect 'a solver that prints to System.out and closes it, after a warning of the JDK' 1 \
        "(WARNING: .*\n)*$cases\n$ties\n$stray\"[0-9]+ [0-9]+.n.*from.tto.*\"$one_stream_fault" \
        run_broken

    local deep='Arrays.asList("").stream().mapToInt(Integer::parseInt).sum()'
    local crash="Thread t = new Thread(() -> $deep); t.start(); while (t.isAlive()) { }"
    local trace='"Exception in thread .*NumberFormatException.*\n([[:blank:]]at java.*[)]\n)+'
    trace+='[[:blank:]]at Main.* .first in Main.java.\n'
    break_solver "s/Arrays.sort(units);/& System.err.close(); $crash/"
    edit ../broken/Main.java "$close_in"
    keep_suites 'CaseTests\|TieTests'
    expect "a crash on the solver's own thread, and closes of System.err and in, fail no answer" \
        1 "$cases\nok +ties: [0-9/]+\n$stray$trace\"\n$closed_in\nFAIL streams: 0/2\n$summary" \
        run_broken

    break_solver 's/fromStdin ? in :/fromStdin ? System.in :/'
    edit ../broken/Main.java "$close_in"
    keep_suites 'CaseTests\|TieTests'
    expect 'a solver that reads System.in and closes in shows both faults' 1 \
        "$cases\n$ties\n$closed_in$one_stream_fault" run_broken

    copy_project
    rm ../broken/tests/cases/*
    expect "the harness's own error is still shown" 1 \
        ".*not a folder with NAME.in files\n([[:blank:]]at .*\n)+FAIL: the tests did not start.*" \
        run_broken
}

# These solvers may fail on the judge, and the report must say why.
test_judge_rules() {
    local main='FAIL archive, .*public static void main.*'
    local archive='\nFAIL archive: [0-9/]+'
    local rest="$archive\nok +streams: 2/2\n$summary"
    break_solver 's/if (out.checkError()) {/& new java.util.Scanner(in).close();/'
    edit ../broken/Main.java 's/public static void main/static void main/'
    keep_suites 'CommandTests\|ArchiveTests'
    expect "a Scanner that closes in on one error's path, and a main that is not public" 1 \
        ".+$main$archive\n$closed_in: .in. was closed$one_stream_fault" run_broken

    break_solver 's/public static void main/public void main/; s/private Main()/Main()/'
    edit ../broken/Main.java 's/out.print(HELP);/out.print(Text.repeat(HELP, 1));/'
    keep_suites ArchiveTests
    expect "a use of the tests' code, and as a second failure a main that is not static" 1 \
        ".+as Java 8:\n.*: error: .+Text.repeat.+$main$rest" run_broken

    break_solver 's/OutOfMemoryError e/OutOfMemoryError _/'
    edit ../broken/Main.java 's/int status = run(/javax.xml.bind.JAXB.class.getName(); &/'
    keep_suites ArchiveTests
    expect "Java 9's refusal is named, and not the crash on a class that it lacks" 1 \
        ".+as Java 9:\n.*: error: .+Error _.+$rest" run_broken

    break_solver '/^}/i static class record { }'
    keep_suites ArchiveTests
    expect 'a name that only later Javas refuse' 1 ".+of your javac:\n.*: error: .+record.+$rest" \
        run_broken

    break_solver 's/System.in, System.out,/System.in, System.err,/'
    keep_suites ArchiveTests
    expect "the archive's wrong answer comes with its stderr" 1 \
        ".+\nFAIL archive, .* actual \"\"; stderr: 7 2.+$rest" run_broken
}

# Main.java is broken when the run starts, and an editor saves a right one just before javac reads
# it. A run that tested the later text would pass, and pack the earlier one.
test_saves() {
    local editor
    editor=$(realpath ..)/editor
    wrap_javac "$editor" "$(command -v javac)" 'case $* in *tests/*) cp Main.java ../broken; esac'

    break_solver 's/rank < lastRank/rank <= lastRank/'
    keep_suites TieTests
    PATH=$editor:$PATH expect 'the text that would be packed is the one tested' 1 \
        ".+\nFAIL ties: .+$summary" run_broken

    local again='FAIL: Main.java was saved while it was compiled.* Run again.\n0 passed, 1 failed'
    break_solver '/^}/d'
    PATH=$editor:$PATH expect 'a text that was half saved' 1 "$again" run_broken
    break_solver 'd'
    PATH=$editor:$PATH expect 'a file that was still empty' 1 "$again" run_broken
}
