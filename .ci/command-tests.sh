# shellcheck shell=bash
# run-tests.sh DIR... -- COMMAND. Runs in a throwaway clone, whose only case has the answer 18 2.

test_commands() {
    local usage='Usage: .+ -- COMMAND .+' advice='.*run bit.* [.]/ .*quote.*'
    expect 'no DIR before --' 2 "$usage" ./run-tests.sh -- true
    expect 'no COMMAND after it' 2 "$usage" ./run-tests.sh tests/cases --
    expect 'a COMMAND in one pair of quotes is one error, for any number of cases' 1 \
        "Judging .*\nFAIL .*cannot start \"echo 18 2\": $advice\n0 passed, 1 failed" \
        ./run-tests.sh tests/cases tests/cases -- 'echo 18 2'
    expect 'a word that Java would garble' 1 \
        "Judging .*\nFAIL .*cannot decode.*\n0 passed, 1 failed" \
        ./run-tests.sh tests/cases -- echo $'\xE8'
    test_command_words
    test_command_verdicts
    copy_project
    expect 'Ctrl-C ends even a COMMAND that ignores it' 1 'Judging .*\nsubmission.zip' \
        interrupt_command
}

# COMMAND prints what it was given, and the report quotes that, after a time above 0 ms.
test_command_words() {
    local script=$PWD/run-tests.sh words='<--help><--><a b><><[*]><@cases><-Dx=y><-source 17>'
    cat >../show.sh <<'SH'
printf '<%s>' "$@" "$JAVA_TOOL_OPTIONS" "$JDK_JAVAC_OPTIONS"
SH
    expect "COMMAND gets its words unchanged, and the caller's folder and Java options" 1 \
        "Judging .*\n(Picked up .*\n)+FAIL +[1-9].*actual \"$words\"\n0 passed, 1 failed" \
        env -C tests JAVA_TOOL_OPTIONS=-Dx=y "$script" cases -- \
        sh ../../show.sh --help -- 'a b' '' '*' @cases
}

# COMMAND reads a case's Dmax, and plays the script of that number. It reads by lines, though each
# case is saved on one. A note after a case's last unit draws a hint only if the case fails.
test_command_verdicts() {
    local report='' flood=': it prints more than 10 MB on' cut='.*characters left out.*'
    local hint='; the case has data after the last unit: N may be too small.*'
    break_solver '/^}/d' # COMMAND needs no Main.java that compiles
    mkdir ../broken/scripts
    cat >../broken/play.sh <<'SH'
ulimit -c 0 # a crash leaves no core file
read -r target && read -r count dmax && . "../broken/scripts/$dmax.sh"
SH
    add_script 10 'echo 18 3; printf "délka\tř\033[2J\r\302\233" >&2' \
        FAIL ': expected "18 2.n", actual "18 3.n"; stderr: délka ř.u001B.2J.u000D.u009B'
    add_script 11 'echo 18 2; exit 3' FAIL ": exit status 3 instead of 0$hint"
    add_script 12 'kill -SEGV $$' FAIL ': exit status 139 .*null pointer.* instead of 0'
    add_script 13 'printf "č\350"; kill -FPE $$' FAIL ': .*"č.uFFFD"; exit status 136 .*by zero.'
    add_script 14 'echo why >&2; kill -ABRT $$' FAIL ': exit status 134 .*assert.*; stderr: why'
    add_script 15 'echo why >&2; exec yes' FAIL "$flood stdout; stdout: .y$cut; stderr: why$hint"
    add_script 16 'echo Načteno; trap "" PIPE; while :; do printf %09999d 7 >&2; done' \
        FAIL "$flood stderr; stdout: .Načteno.n.; stderr: 0$cut"
    add_script 17 'echo 18 2' FAIL ': cannot read the case: it ends too soon'
    truncate -s -3 ../broken/scripts/17.in
    add_script 18 'echo' FAIL ': 18.out should hold two numbers, but holds ""'
    truncate -s 0 ../broken/scripts/18.out
    add_script 19 'yes | head -c 10000000 >&2; printf " 18\t2\r\n"' ok ''
    echo 'a note' | tee -a ../broken/scripts/{11,15,19}.in >/dev/null
    expect 'each fault is named, the run goes on, and build/ keeps only the old archive' 1 \
        "Judging COMMAND: sh ../broken/play.sh\n${report}1 passed, 9 failed\nsubmission.zip" \
        run_broken ../broken/scripts -- sh ../broken/play.sh
}

# add_script DMAX SCRIPT VERDICT REASON adds a case, and its line to the expected report.
add_script() {
    printf '%s\n' "$2" >"../broken/scripts/$1.sh"
    echo "A 1 $1 1 A" >"../broken/scripts/$1.in"
    echo '18 2' >"../broken/scripts/$1.out"
    report+="$3 +[0-9]+ ms  .*/$1.in$4\n"
}

interrupt_command() {
    start_broken tests/cases -- sh -c 'trap "" INT; echo >../broken/running; exec sleep 90'
    interrupt_after ../broken/running
}
