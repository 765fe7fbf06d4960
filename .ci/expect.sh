# shellcheck shell=bash
# Assertions for the tests that need more than a JDK and bash.

passed=0
failed=0

# expect NAME STATUS PATTERN COMMAND... runs the command. Its stdout and stderr together, less any
# CR, must match the extended regular expression from start to end. There, \n is a line end, and .*
# stays within a line.
expect() {
    local name=$1 expected=$2 pattern="^$3\$" status=0 output
    pattern=${pattern//'.*'/'[^\n]*'}
    pattern=${pattern//'\n'/$'\n'}
    shift 3
    output=$("$@" 2>&1) || status=$?
    if ((status == expected)) && [[ ${output//$'\r'/} =~ $pattern ]]; then
        passed=$((passed + 1))
        echo "ok   $name"
    else
        failed=$((failed + 1))
        printf 'FAIL %s: status %d, output:\n%s\n' "$name" "$status" "$output"
    fi
}

# edit FILE SCRIPT changes a file with sed, and ends the run if the script has ceased to match.
edit() {
    local before
    before=$(<"$1")
    sed -i "$2" "$1"
    if [[ $(<"$1") == "$before" ]]; then
        echo "FAIL $2 changes nothing in $1"
        exit 1
    fi
}

report() {
    echo "$passed passed, $failed failed"
    ((failed == 0))
}
