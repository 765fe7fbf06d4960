# shellcheck shell=bash
# The solver with a terminal for its stdin, or with none. Needs the classes in ../classes.

# paste_long_t BLANK COMMAND pastes the blank and an input with a T of 5,000 As into a terminal that
# runs the command.
paste_long_t() {
    printf '%s%s\n1 1\n1\nA\n' "$1" "$(printf '%5000s' '' | tr ' ' A)" |
        timeout 60 script --echo never -qec "$2" /dev/null
}

# test_stdin JAVA
test_stdin() {
    local solver="$1 -cp ../classes Main"
    local warning='warning: line 1: .*4,095 characters.*4,095 bytes.*'
    echo "With $1:"
    expect 'a real terminal cuts T where the solver warns' 0 "4095 4095\n$warning" \
        paste_long_t '' "$solver"
    expect 'and it counts the bytes of a mark and a no-break space' 0 "4090 4090\n$warning" \
        paste_long_t $'\xEF\xBB\xBF\xC2\xA0' "$solver"
    expect 'a closed stdin gives no answer, whatever file the JVM opens in its place' 2 '' \
        bash -c "$solver <&- 2>/dev/null"
    expect 'FILE needs no stdin' 0 '18 2' bash -c "$solver tests/cases/mine.in <&-"
}
