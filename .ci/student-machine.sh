# shellcheck shell=bash
# A student's machine at its most awkward.

# enter_student_machine FOLDER OLD_JDK NEW_JDK builds it all in FOLDER, and leaves this shell in the
# clone.
enter_student_machine() {
    speak_czech "$1"
    mix_javas "$@"
    export JDK_JAVAC_OPTIONS='-source 17' # which no call of javac with --release survives
    clone_as_on_windows "$1"
}

speak_czech() {
    localedef -i cs_CZ -f UTF-8 "$1/cs_CZ.UTF-8"
    unset LANGUAGE
    export LOCPATH=$1
    { export LC_ALL=cs_CZ.UTF-8; } 2>/dev/null # only new processes see LOCPATH, not this shell
    expect 'the system speaks Czech' 1 ".*neexistuje" cat no-such-file
}

# Puts first on PATH a JRE of the old JDK, and a stub for the javac of the new one.
mix_javas() {
    echo "java is a JRE of $2, and javac is from $3"
    "$2/bin/jlink" --add-modules java.se --output "$1/jre"
    wrap_javac "$1/stub" "$3/bin/javac"
    PATH=$1/jre/bin:$1/stub:$PATH
}

# wrap_javac FOLDER JAVAC [LINE] makes the folder, with a javac that runs LINE in sh and then JAVAC.
wrap_javac() {
    mkdir "$1"
    printf '#!/bin/sh\n%s\nexec "%s" "$@"\n' "${3-}" "$2" >"$1/javac"
    chmod +x "$1/javac"
}

# Clones the working tree, uncommitted changes included, as Git for Windows would.
clone_as_on_windows() {
    local snapshot=(git --git-dir="$1/snapshot" --work-tree=. -c user.name=CI -c user.email=)
    git init -q --bare "$1/snapshot"
    "${snapshot[@]}" add -A
    "${snapshot[@]}" commit -q -m Snapshot
    git clone -q -c core.autocrlf=true "$1/snapshot" "$1/Pokročilá algoritmizace 2025:26"
    cd "$1/Pokročilá algoritmizace 2025:26" || exit
}

# Replaces the clone's cases with a student's one, so that no later check can rely on ours.
use_own_case() {
    rm -r tests/cases
    mkdir tests/cases
    echo 'ACAC 2 0  0 ACCCA  9 AC' >tests/cases/mine.in
    echo '18 2' >tests/cases/mine.out
}
