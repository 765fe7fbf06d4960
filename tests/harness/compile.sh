# shellcheck shell=bash
# Sourced by run-tests.sh and bench.sh.
#
# The java on PATH may be older than the javac, or be a JRE. So everything is compiled for Java 8,
# and a test that needs a compiler runs the javac on PATH, with JAVAC_TARGET as its flag.

# In runs of a few seconds, the JVM's optimising compiler costs more than it saves. The solver's own
# processes never get this flag.
short_run=-XX:TieredStopAtLevel=1

require_jdk() {
    export JAVAC_TARGET=--release=8
    if ! javac "$JAVAC_TARGET" -version >/dev/null 2>&1; then
        JAVAC_TARGET= # JDK 8 has no such flag, and needs none
        if ! javac -version >/dev/null 2>&1; then
            echo 'A JDK is needed: there is no working javac on PATH.' >&2
            exit 1
        fi
    fi
}

# compile PROJECT CLASSES compiles the solver and the tests into an emptied folder.
compile() {
    rm -rf "$2"
    mkdir -p "$2"
    javac "-J$short_run" ${JAVAC_TARGET:+"$JAVAC_TARGET"} -Xlint:-options -d "$2" \
        "$1/Main.java" "$1"/tests/*/*.java
}
