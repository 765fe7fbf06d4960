# shellcheck shell=bash
# run-tests.sh DIR... -- COMMAND. Runs in a throwaway clone, whose only case has the answer 18 2.

test_commands() {
    local usage='Usage: .+ -- COMMAND .+'
    expect 'no DIR before --' 2 "$usage" ./run-tests.sh -- true
    expect 'no COMMAND after it' 2 "$usage" ./run-tests.sh tests/cases --
    expect 'a COMMAND in one pair of quotes is one error, for any number of cases' 1 \
        "FAIL .*cannot start \"echo 18 2\": .*quote.*\n0 passed, 1 failed" \
        ./run-tests.sh tests/cases tests/cases -- 'echo 18 2'
    expect 'a word that Java would garble' 1 "FAIL .*cannot decode.*\n0 passed, 1 failed" \
        ./run-tests.sh tests/cases -- echo $'\xE8'
    test_command_words
    test_command_verdicts
    copy_project
    expect 'Ctrl-C ends even a COMMAND that ignores it' 1 'submission.zip' interrupt_command
}

# COMMAND prints what it was given, and the report quotes that.
test_command_words() {
    local script=$PWD/run-tests.sh words='<--help><--><a b><><[*]><@cases><-Dx=y>'
    cat >../show.sh <<'SH'
printf '<%s>' "$@" "$JAVA_TOOL_OPTIONS"
SH
    expect "COMMAND gets its words unchanged, and the caller's folder and Java options" 1 \
        "(Picked up .*\n)+FAIL .*actual \"$words\"\n0 passed, 1 failed" \
        env -C tests JAVA_TOOL_OPTIONS=-Dx=y "$script" cases -- \
        sh ../../show.sh --help -- 'a b' '' '*' @cases
}

# COMMAND is sh, so each case is a script that plays a solver.
test_command_verdicts() {
    local report='' flood=': it prints more than 10 MB on' cut='.*characters left out.*'
    copy_project
    mkdir ../broken/scripts
    add_script 1 'echo 18 3' FAIL ': expected "18 2.n", actual "18 3.n"'
    add_script 2 'echo 18 2; exit 3' FAIL ': exit status 3 .*'
    add_script 3 'exit 139' FAIL ': .*actual ""; exit status 139'
    add_script 4 'echo why >&2; exec yes' FAIL "$flood stdout; stdout: .y$cut; stderr: why"
    add_script 5 'echo 18; trap "" PIPE; while :; do printf %09999d 7 >&2; done' \
        FAIL "$flood stderr; stdout: .18.n.; stderr: 0$cut"
    add_script 6 'yes | head -c 10000000 >&2; printf " 18\t2\r\n"' ok ''
    expect 'each fault is named, the run goes on, and build/ keeps only the old archive' 1 \
        "${report}1 passed, 5 failed\nsubmission.zip" run_broken ../broken/scripts -- sh
}

# add_script NAME SCRIPT VERDICT REASON adds a case, and its line to the expected report.
add_script() {
    printf '%s\n' "$2" >"../broken/scripts/$1.in"
    echo '18 2' >"../broken/scripts/$1.out"
    report+="$3 +[0-9]+ ms  .*/$1.in$4\n"
}

interrupt_command() {
    start_broken tests/cases -- sh -c 'trap "" INT; echo >../broken/running; exec sleep 90'
    interrupt_after ../broken/running
}
