# shellcheck shell=bash
# The JDKs to test on.

# Leaves the installed JDKs from 9 on in the array jdks, oldest first, and any JDK 8 in jdk_8.
# JDK 8 is kept apart since it has neither jlink nor javac --release.
find_jdks() {
    local javac version home found=()
    jdks=()
    jdk_8=''
    for javac in /usr/lib/jvm/*/bin/javac; do
        if ! version=$("$javac" -version 2>&1 | tail -n 1); then
            echo "FAIL $javac -version fails, so that JDK would go untested: $version"
            exit 1
        fi
        found+=("$version $(realpath "${javac%/bin/javac}")")
    done
    while read -r _ version home; do
        if [[ -x $home/bin/jlink ]]; then
            jdks+=("$home")
        elif [[ $version == 1.8.* ]]; then
            jdk_8=$home
        fi
    done < <(printf '%s\n' "${found[@]}" | sort -uV)
}

# If no JDK 8 is installed and there is a micromamba, it gets one that lasts for this run.
provide_jdk_8() {
    if [[ -z $jdk_8 ]] && command -v micromamba >/dev/null; then
        download=$(mktemp -d)
        trap 'rm -rf "$download"' EXIT
        jdk_8=$download/jdk-8
        micromamba create -q -y -p "$jdk_8" --override-channels -c conda-forge openjdk=8
    fi
}
