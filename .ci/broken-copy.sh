# shellcheck shell=bash
# ../broken, a copy of the project in which a check may edit the solver, the suites or a time limit.

# Makes a new copy, with an earlier run's archive, which is empty.
copy_project() {
    rm -rf ../broken
    mkdir -p ../broken/build
    cp -r Main.java run-tests.sh tests ../broken
    touch ../broken/build/submission.zip
}

# break_solver SCRIPT makes a new copy, and edits its Main.java.
break_solver() {
    copy_project
    edit ../broken/Main.java "$1"
}

# keep_suites PATTERN keeps in the copy's full run only the suites whose whole name matches.
keep_suites() {
    edit ../broken/tests/harness/FullRun.java "/Tests.addTo/ { /\<\($1\)\>/!d }"
}

run_broken() {
    start_broken "$@"
    finish_broken
}

# Sends the report to a full pipe, and presses Ctrl-C once the run has released its archive.
interrupt_broken() {
    mkfifo ../broken/pager
    exec 3<>../broken/pager
    dd if=/dev/zero of=../broken/pager bs=4096 oflag=nonblock 2>/dev/null || true # until it is full
    start_broken >&3
    interrupt_after ../broken/build/submission.zip
}

# interrupt_after FILE presses Ctrl-C once the file holds something.
interrupt_after() {
    while [[ ! -s $1 ]] && kill -0 "$group"; do
        sleep 0.1
    done
    kill -INT -- "-$group"
    finish_broken
}

# start_broken [ARG...] starts a run in a process group of its own, which timeout leads. Like a
# terminal, its stdin never ends, and unlike other background jobs, it heeds Ctrl-C.
start_broken() {
    mkfifo ../broken/keyboard
    env --default-signal=INT timeout --kill-after=5 60 ../broken/run-tests.sh "$@" \
        <>../broken/keyboard &
    group=$!
}

# Returns the run's status, and prints whatever it left behind: files in build/, or processes.
finish_broken() {
    local status=0
    wait "$group" || status=$?
    ls -A ../broken/build
    if kill -KILL -- "-$group" 2>/dev/null; then
        echo 'A process outlived the run.'
    fi
    return "$status"
}
