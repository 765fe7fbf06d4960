# shellcheck shell=bash
# Sourced by run-tests.sh and bench.sh. They stay in the caller's folder, on which a DIR, a relative
# entry in PATH and a version manager's choice of Java all depend.
#
# The java on PATH may be older than the javac, or be a JRE. So all is compiled for Java 8 if javac
# can, and a test that needs a compiler runs the javac on PATH, starting from the same javac_flags.
# They reach it as a system property, since WSL passes no variables to a Java for Windows.

# In runs of a few seconds, the JVM's optimising compiler costs more than it saves. The solver's own
# processes never get this flag.
short_run=-XX:TieredStopAtLevel=1

is_ascii() {
    [[ $1 != *[![:ascii:]]* ]]
}

# full_path -L|-P FOLDER prints where cd leads: -L keeps the names of links, and -P resolves them.
full_path() {
    (CDPATH='' cd "$1" "$2" 2>/dev/null && pwd)
}

# set_project FOLDER sets project. Java on Windows garbles some letters, so the path stays as typed,
# usually a dot, unless that would mislead Java.
set_project() {
    local logical physical
    project=$1
    # Out of a linked tests/, the system's .. leads to our Main.java, and cd's to the student's.
    logical=$(full_path -L "$project") || logical=$project
    if [[ ! $logical -ef $project && $logical/tests -ef $project/tests ]]; then
        project=$logical
    fi
    # Java finds no path that starts from, or passes, a folder whose name it cannot decode.
    physical=$(full_path -P "$project")
    if is_ascii "$physical" && ! is_ascii "$(pwd -P)/$project"; then
        project=$physical
    fi
}

# Bash expands a ~ or ~user that starts an entry of PATH when it looks for javac. Java does not.
expand_tildes_in_path() {
    local rest=$PATH: expanded='' entry first home
    while [[ -n $rest ]]; do
        entry=${rest%%:*}
        rest=${rest#*:}
        first=${entry%%/*}
        if [[ $first == '~'* && ${first:1} != *[![:alnum:]._+-]* ]]; then # so eval runs nothing
            eval "home=$first"
            entry=$home${entry:${#first}}
        fi
        expanded+=$entry:
    done
    PATH=${expanded%:}
}

# Sets javac_flags and javac_caveat, or ends the script. Without --release=8, a later Java's code
# passes. So javac must refuse that flag twice, since a failed start may look like a refusal.
require_jdk() {
    expand_tildes_in_path
    export -n JDK_JAVAC_OPTIONS # the judge has none, and a -source in it rules out --release
    javac_flags=("-J$short_run" -Xlint:-options)
    javac_caveat=''
    if probe --release=8 || probe --release=8; then
        javac_flags+=(--release=8)
    elif probe && [[ $javac_words != *'javac 1.8.'* ]]; then # JDK 8 needs no flag
        javac_caveat='This javac cannot check for Java 8, so the judge may refuse what it takes.'
    fi
}

# probe [FLAG] sets javac_words. Status 2 refuses the flag, and any other failure ends the script.
probe() {
    local command=(javac "$@" -version) status=0
    # A JVM may answer Ctrl-C with any status, even 0. Bash then carries on, unless it is in $( ).
    javac_words=$("${command[@]}" 2>&1) || status=$?
    if ((status == 0 || (status == 2 && $# > 0))); then
        return "$status"
    fi
    echo "${command[*]} ended with status $status." \
        'Unless it was stopped, put the javac of a working JDK first on PATH.' >&2
    echo "$javac_words" >&2
    exit 1
}

# Sets classes to a new folder that lasts for this run only, so that runs may overlap.
make_classes_folder() {
    local build=$project/build
    if ! { mkdir -p "$build" && [[ -w $build ]]; } 2>/dev/null; then
        echo "The folder build/ cannot be written in $(full_path -P "$project");" \
            'use a writable copy of the project.' >&2
        exit 1
    fi
    # A colon, or on Windows a semicolon, would split the class path. And JDK 17 passes the path to
    # the solver's process in file.encoding, which may garble all but ASCII.
    if [[ $build == *[:\;]* ]] || ! is_ascii "$build"; then
        build=${TMPDIR:-/tmp}
    fi
    classes=$(mktemp -d "$build/run.XXXXXX")
    trap 'rm -rf "$classes"' EXIT
}

# compile PROJECT CLASSES SOURCE... Without -cp, javac would also take sources from the caller's
# folder.
compile() {
    javac "${javac_flags[@]}" -cp "$2" -d "$2" "${@:3}" && return
    local status=$?
    if ((status == 1)); then # an error in the source; 2 is a file that javac cannot find
        echo "${javac_caveat:-All is compiled as Java 8.}" \
            'A full run or a benchmark takes every tests/*/*.java.' >&2
        echo 'The rules for the solver are under "Editing Main.java" in tests/README.md.' >&2
    elif ((status == 2)) && [[ -f $3 ]]; then
        hint_if_not_ascii "$1"
    fi
    return "$status"
}

# compile_all PROJECT CLASSES compiles the solver and the tests.
compile_all() {
    compile "$1" "$2" "$1/Main.java" "$1"/tests/*/*.java
}

# compile_runner PROJECT CLASSES compiles what a run on DIRs needs, none of which needs Main.java.
compile_runner() {
    compile "$1" "$2" "$1"/tests/runner/*.java
}

# compile_solver PROJECT CLASSES keeps Main.java apart, so it may use the runner's class names too.
compile_solver() {
    mkdir "$2/solver"
    compile "$1" "$2/solver" "$1/Main.java" || return
    if [[ ! -f $2/solver/Main.class ]]; then
        echo 'Main.java must hold a class Main, and no package line. For a solver in a package,' \
            'see "A solver of your own" in tests/README.md.' >&2
        return 1
    fi
}

# take_copy PROJECT CLASSES copies Main.java into a subfolder, where javac seeks no class.
take_copy() {
    mkdir "$2/copy"
    if [[ -f $1/Main.java ]]; then # or compile will say that it is missing
        cp "$1/Main.java" "$2/copy" || true # if a save spoils this, compile_copy fails
    fi
}

# compile_copy CLASSES is silent. An empty copy, as taken in mid-save, would replace no class.
compile_copy() {
    local copy=$1/copy/Main.java
    [[ -s $copy ]] && javac "${javac_flags[@]}" -cp "$1" -d "$1" "$copy" &>/dev/null
}

# hint_if_not_ascii PROJECT names a likely reason why Java finds nothing there.
hint_if_not_ascii() {
    if ! is_ascii "$(full_path -P "$1")"; then
        echo "The project's path is not ASCII, so Java may need a UTF-8 locale to read it." >&2
        echo 'Export LC_ALL as one that "locale -a" lists, such as C.UTF-8,' \
            'or move the project to an ASCII path.' >&2
    fi
}
