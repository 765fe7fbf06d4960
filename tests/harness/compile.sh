# shellcheck shell=bash
# Sourced by run-tests.sh and bench.sh.
#
# The java on PATH may be older than the javac, or be a JRE. So everything is compiled for Java 8,
# and a test that needs a compiler runs the javac on PATH, with the same JAVAC_FLAGS.

# In runs of a few seconds, the JVM's optimising compiler costs more than it saves. The solver's own
# processes never get this flag.
short_run=-XX:TieredStopAtLevel=1

# Java never gets the project's path: a colon would split the class path, and Windows garbles some
# letters. So it runs in the project, and CALLER leads from there to the caller's folder. That path
# is absolute if the two share only the root, since .. cannot reach another Windows drive.
enter_project() {
    local caller common up=
    caller=$(pwd -P)/
    CDPATH='' cd -P -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." || exit
    common=$PWD
    while [[ $caller != "$common"/* ]]; do
        common=${common%/*}
        up+=../
    done
    export CALLER=$caller
    [[ -z $common ]] || CALLER=$up${caller#"$common"/}
}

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

# prepare CLASSES [FILE] leaves the folder empty and the file gone.
prepare() {
    if ! { rm -rf "$@" && mkdir -p "$1"; } 2>/dev/null; then
        echo "The folder build/ cannot be written in $PWD; use a writable copy of the project." >&2
        exit 1
    fi
}

# compile CLASSES compiles the solver and the tests.
compile() {
    javac "${javac_flags[@]}" -d "$1" Main.java tests/*/*.java
}
