# shellcheck shell=bash
# run-tests.sh and bench.sh as users call them. Runs in a throwaway clone.

judging='Judging /.*/Main.java\n'
one_passed='ok +[1-9][0-9]* ms  one/mine.in\n1 passed, 0 failed'
one_failed='\n0 passed, 1 failed'
java_8_hint='\nAll .* Java 8.* every tests/.*\n.*"Editing Main.java" in tests/README.md.'
not_found='error: .*Main.java\nUsage: javac .*\nuse --help .*'
not_started='FAIL: the tests did not start.*'
locale_hint='\n.*may need a UTF-8 locale.*\nExport LC_ALL .*C.UTF-8.*'

# test_scripts NEWEST_JDK
test_scripts() {
    local folder undecodable=$'build/\xE8'
    test_right_solver "$1"
    cp build/submission.zip build/released.zip
    for folder in build/{one,wrong,česky} "$undecodable" ../{links,student}/one; do
        mkdir -p "$folder"
        cp tests/cases/mine.* "$folder"
    done
    echo '18 3' >build/wrong/mine.out

    expect '--help' 0 'Usage: .+' ./run-tests.sh --help
    expect 'a Czech folder' 0 "${judging}ok .* ms  build/česky/mine.in\n1 passed, 0 failed" \
        ./run-tests.sh build/česky
    expect 'a wrong answer' 1 "${judging}FAIL .*$one_failed" ./run-tests.sh build/wrong
    expect 'a forgotten --' 1 "${judging}FAIL ./a.out: .* -- .*$one_failed" \
        ./run-tests.sh build/one ./a.out
    expect 'a folder name that is not UTF-8' 1 "${judging}FAIL .*cannot decode.*$one_failed" \
        ./run-tests.sh "$undecodable"
    mkdir build/no-jdk
    ln -s "$(command -v bash)" "$(command -v dirname)" "$(command -v java)" build/no-jdk
    expect 'no javac' 1 '.* status 127.* JDK.*\n.*javac: .*' env PATH=build/no-jdk ./run-tests.sh
    printf '\xEF\xBB\xBFA 1 0 1 A' >build/wrong/a-mark.in
    expect 'a file that the baseline cannot read' 1 \
        '.+\nerror: the baseline cannot read build/wrong/a-mark.in: .*' tests/bench.sh build/wrong
    test_links
    test_own_solver
    test_choice_of_java
    PATH=$1/bin:$PATH test_probe
    test_encodings

    echo 'class Gen { String t = "A".repeat(9); }' >tests/cases/Gen.java
    expect 'an error in another Java file, in a Czech path that Java can read' 1 \
        ".*/Gen.java:1: .+repeat.+$java_8_hint" tests/bench.sh build/one
    expect 'none of those touched the archive' 0 '' cmp build/submission.zip build/released.zip
    rm Main.java
    expect 'a full run with no Main.java, which no hint fits' 1 "$not_found$one_failed" \
        ./run-tests.sh
    expect 'that removed the archive' 1 '' test -e build/submission.zip
    expect 'no run left its classes' 0 '' find .. -type d -name 'run.*'

    rm -r build && touch build # unlike a read-only folder, this stops root too
    expect 'an unwritable build/' 1 'The folder build/ cannot be written.*' ./run-tests.sh
}

test_links() {
    ln -s "$PWD/run-tests.sh" "$PWD/tests/bench.sh" ..
    ln -s ../run-tests.sh ../bench.sh ../links
    expect 'sh, two links and a DIR relative to the caller' 0 "$judging$one_passed" \
        env -C ../links sh run-tests.sh one
    expect 'the benchmark, started the same way' 0 \
        ".+\n\| mine +\| +[1-9][0-9]*( \| +[-0-9.]+){3} \|" env -C ../links sh bench.sh one
}

# A student's folder has links to our script and tests, and a solver that is wrong on purpose.
test_own_solver() {
    ln -s "$PWD/run-tests.sh" "$PWD/tests" ../student
    sed 's/append(planner.count())/append(" ").&/' Main.java >../student/Main.java
    expect "a student's solver is the one tested, and to the last blank" 1 \
        "Judging /.*/student/Main.java\nFAIL .*actual \"18  2.n\"$one_failed" \
        env -C ../student ./run-tests.sh one
    expect 'and the one timed' 1 '.+Main differs from the baseline.+"18  2"' \
        env -C ../student tests/bench.sh one
    cat >../student/Main.java <<'JAVA'
public class Main { public static void main(String[] args) { System.out.print(Result.line); } }
class Result { static String line = new java.util.Scanner(System.in).nextLine(); }
JAVA
    expect "one from scratch, with a class name of the runner's, gets the case as it was saved" 1 \
        "${judging}FAIL .*actual \"$(<tests/cases/mine.in)\"$one_failed" \
        env -C ../student ./run-tests.sh one
    edit ../student/Main.java '1i package pal;'
    expect 'one in a package is one error' 1 "$judging.*no package line.*$one_failed" \
        env -C ../student ./run-tests.sh one one
}

# Like jenv's, this javac works only in a folder that names a version.
test_choice_of_java() {
    wrap_javac ../links/shims "$(command -v javac)" 'cat .java-version || exit'
    expect "a failing javac's own words" 1 '.* status 1[.] .*\ncat: .java-version: .*' \
        env -C ../links PATH="shims:$PATH" ./run-tests.sh one
    touch ../links/.java-version
    expect "the Java of the caller's folder" 0 "$judging$one_passed" \
        env -C ../links PATH="$(realpath ../links/shims):$PATH" ./run-tests.sh one
}

# This javac plays FAULT first. The solver is not Java 8, so a run that dropped the flag would pass.
# Under setsid, its kill -INT 0 reaches only the run's processes, like Ctrl-C.
test_probe() {
    local run=(setsid env --default-signal=INT PATH="build/faulty:$PATH" ../broken/run-tests.sh)
    wrap_javac build/faulty "$(command -v javac)" "eval \"\$FAULT\""
    break_solver 's/int status = run(/var status = run(/'
    keep_suites ArchiveTests
    FAULT='trap "" INT; kill -INT 0' expect 'a Ctrl-C that javac outlives' 130 '' "${run[@]}"
    FAULT='kill -KILL $$' expect 'a killed javac' 1 'javac --release=8 .* status 137.*' "${run[@]}"
    FAULT='mkdir ../failed 2>&- && exit 2' expect 'one that fails once, as if it refused' 1 \
        ".+class var.+$java_8_hint$one_failed" "${run[@]}"
    FAULT='echo why; exit 2' expect 'one that always does' 1 '.* status 2.*\nwhy' "${run[@]}"

    local -x FAULT='case $* in *--release*) echo Releaseversion 8 nicht unterstützt; exit 2; esac'
    local caveat='This javac cannot check for Java 8.*'
    expect 'one with no release 8 says so, and the run passes' 0 \
        "(ok .*\n)+$caveat\nThe archive .*\n[0-9]+ passed, 0 failed" "${run[@]}"
    edit ../broken/Main.java 's/out.print(HELP);/out.print(Text.repeat(HELP, 1));/'
    expect 'no failed test then claims Java 8' 1 ".+ of your javac:.+\n$caveat.+" "${run[@]}"
    expect 'nor does a failed compile' 1 ".+1 error\n$caveat\n.*$one_failed" "${run[@]}" build/one
}

# Under LC_ALL=C, Java cannot name the clone's own folder either, so these run outside it.
test_encodings() {
    cp -r build/česky ..
    cp build/one/mine.in ../česky/příklad.in
    cp -r ../česky ../plain
    mkdir ../ascii
    cp -r Main.java run-tests.sh tests ../ascii
    expect 'Czech names under LC_ALL=C' 1 \
        "${judging}ok .*\nFAIL .*cannot decode.*\n1 passed, 1 failed" \
        env -C .. LC_ALL=C ascii/run-tests.sh plain
    expect 'and a Czech DIR' 1 "${judging}FAIL .*cannot decode.*$one_failed" \
        env -C .. LC_ALL=C ascii/run-tests.sh česky
    expect 'a relative path from a Czech folder under LC_ALL=C' 0 \
        "${judging}ok .*\n1 passed, 0 failed" \
        env -C ../česky LC_ALL=C ../ascii/run-tests.sh "$(realpath ../links/one)"
    edit ../ascii/Main.java 's/out.print(HELP);/out.print(HELP.repeat(1));/'
    expect "a method that Java 8 lacks, in the student's own file" 1 \
        ".*/ascii/Main.java:[0-9]+: .+repeat.+$java_8_hint$one_failed" ../ascii/run-tests.sh
    sed '1i package pal;' Main.java >../ascii/Main.java
    expect "a package line, where javac must not fall back on the run's copy" 1 \
        ".*: package Main does not exist\n.+$java_8_hint$one_failed" ../ascii/run-tests.sh
    cp Main.java ../ascii
    mv ../ascii ../řešení
    ln -s řešení ../alias
    expect 'a Czech real path with no locale' 1 "$not_found$locale_hint$one_failed" \
        env -C ../alias -u LANG -u LC_ALL -u LC_CTYPE ./run-tests.sh
    expect "the benchmark says so too, and keeps javac's status" 2 "$not_found$locale_hint" \
        env -C ../alias LC_ALL=C tests/bench.sh
    expect 'a Czech path with another file.encoding' 0 ".+\n$one_passed" env -C ../links \
        JAVA_TOOL_OPTIONS=-Dfile.encoding=windows-1250 ../řešení/run-tests.sh one
    mv ../řešení ../🧬
    expect 'a path in which javac works and java does not' 1 \
        ".+Exception.+\n$not_started$locale_hint" env -C ../🧬 ./run-tests.sh
    expect 'a run on a DIR says so too' 1 ".+\n$not_started$locale_hint" \
        env -C ../🧬 ./run-tests.sh ../links/one
}
