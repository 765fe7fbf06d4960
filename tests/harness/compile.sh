# shellcheck shell=bash
# Sourced by run-tests.sh and bench.sh.
#
# The java on PATH may be older than the javac, or be a JRE. So everything is compiled for Java 8,
# and a test that needs a compiler runs the javac on PATH, with the same JAVAC_FLAGS.

# In runs of a few seconds, the JVM's optimising compiler costs more than it saves. The solver's own
# processes never get this flag.
short_run=-XX:TieredStopAtLevel=1

require_jdk() {
    javac_flags=("-J$short_run" -Xlint:-options)
    if javac --release=8 -version >/dev/null 2>&1; then
        javac_flags+=(--release=8) # JDK 8 has no such flag, and needs none
    elif ! javac -version >/dev/null 2>&1; then
        echo 'A JDK is needed: there is no working javac on PATH.' >&2
        exit 1
    fi
    export JAVAC_FLAGS=${javac_flags[*]}
}

# compile PROJECT CLASSES compiles the solver and the tests into an emptied folder.
compile() {
    rm -rf "$2"
    mkdir -p "$2"
    javac "${javac_flags[@]}" -d "$2" "$1/Main.java" "$1"/tests/*/*.java
}
