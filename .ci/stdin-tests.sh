# shellcheck shell=bash
# The solver with a terminal for its stdin, or with none. Needs the classes of ./run-tests.sh.

# on_terminal INPUT COMMAND pastes the input into a terminal that runs the command.
on_terminal() {
    printf '%s' "$1" | timeout 60 script --echo never -qec "$2" /dev/null
}

letters() {
    printf "%$1s" '' | tr ' ' A
}

# test_stdin JAVA
test_stdin() {
    local solver="$1 -cp build/tests Main" units=$'\n1 1\n1\nA\n'
    local cut="the terminal has probably cut .*4,095 letters.*FILE.*"
    echo "With $1:"
    expect 'a terminal cuts T' 0 "4095 4095\nwarning: line 1: $cut" \
        on_terminal "$(letters 5000)$units" "$solver"
    expect 'a terminal cuts a later line of T' 0 "4098 4098\nwarning: line 2: $cut" \
        on_terminal $'AA\n'"$(letters 5000)"$'\nA'"$units" "$solver"
    expect 'a terminal cuts a T with spaces' 0 "4094 4094\nwarning: line 1: $cut" \
        on_terminal "A $(letters 5000)$units" "$solver"
    expect 'a terminal cuts T, and stdout is a file' 0 "warning: line 1: $cut\n4095 4095" \
        on_terminal "$(letters 5000)$units" "$solver >build/answer && cat build/answer"
    expect 'a terminal cuts T, and no plan exists' 1 "error: no plan .* 4094; line 1: $cut" \
        on_terminal "$(letters 5000)"$'\n1 0\n1\nAA\n' "$solver"
    expect 'a terminal keeps a shorter line' 0 '4094 4094' \
        on_terminal "$(letters 4094)$units" "$solver"

    printf '%s' "$(letters 4095)$units" >build/4095.in
    expect 'FILE is never cut' 0 '4095 4095' on_terminal '' "$solver build/4095.in"
    expect 'a redirected file is never cut' 0 '4095 4095' on_terminal '' "$solver <build/4095.in"
    expect 'a pipe is never cut' 0 '4095 4095' on_terminal '' "cat build/4095.in | $solver"

    expect 'a closed stdin gives no answer, whatever file the JVM opens in its place' 2 '' \
        bash -c "$solver <&- 2>/dev/null"
    expect 'FILE needs no stdin' 0 '4095 4095' bash -c "$solver build/4095.in <&-"
}
