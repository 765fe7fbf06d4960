# shellcheck shell=bash
# run-tests.sh and bench.sh as users call them. Runs in a throwaway clone, after a passing full run.

test_scripts() {
    local folder one_failed='\n0 passed, 1 failed' undecodable=$'build/\xE8'
    mkdir build/one build/wrong build/česky "$undecodable" build/no-jdk ../links ../links/one
    for folder in build/one build/wrong build/česky "$undecodable" ../links/one; do
        cp tests/cases/example-1.* "$folder"
    done
    echo '23 6' >build/wrong/example-1.out
    ln -s "$(command -v bash)" "$(command -v dirname)" "$(command -v java)" build/no-jdk
    cp build/submission.zip build/released.zip
    ln -s "$PWD/run-tests.sh" "$PWD/tests/bench.sh" ..
    ln -s ../run-tests.sh ../bench.sh ../links

    expect '--help' 0 'Usage: .+' ./run-tests.sh --help
    expect 'a Czech folder' 0 "ok .* ms  build/česky/example-1.in\n1 passed, 0 failed" \
        ./run-tests.sh build/česky
    expect 'a wrong answer' 1 "FAIL .*$one_failed" ./run-tests.sh build/wrong
    expect 'a mistyped folder' 1 "FAIL .*$one_failed" ./run-tests.sh build/mistyped
    expect 'a folder name that is not UTF-8' 1 "FAIL .*cannot decode.*$one_failed" \
        ./run-tests.sh "$undecodable"
    expect 'no javac' 1 "A JDK is needed.*" env PATH=build/no-jdk ./run-tests.sh
    expect 'sh, two links and a DIR relative to the caller' 0 \
        'ok .* ms  one/example-1.in\n1 passed, 0 failed' env -C ../links sh run-tests.sh one
    expect 'the benchmark, started the same way' 0 ".+\n\| example-1 ( *\| +[-0-9.]+){4} \|" \
        env -C ../links sh bench.sh one
    test_ascii_locale

    echo 'not Java' >>Main.java
    expect 'a folder run that cannot compile' 1 ".+$one_failed" ./run-tests.sh build/one
    expect 'none of those touched the archive' 0 '' cmp build/submission.zip build/released.zip
    expect 'a full run that cannot compile' 1 ".+$one_failed" ./run-tests.sh
    expect 'that removed the archive' 1 '' test -e build/submission.zip

    rm -r build && touch build # unlike a read-only folder, this stops root too
    expect 'an unwritable build/' 1 'The folder build/ cannot be written.*' ./run-tests.sh
}

# Under LC_ALL=C, Java cannot name the clone's own folder either, so the classes move out of it.
test_ascii_locale() {
    cp -r build/tests build/česky ..
    cp build/one/example-1.in ../česky/příklad.in
    cp -r ../česky ../plain
    expect 'Czech names under LC_ALL=C' 1 \
        'FAIL .*cannot decode.*\nok .*\nFAIL .*cannot decode.*\n1 passed, 2 failed' \
        env -C .. LC_ALL=C java -cp tests FolderRun česky plain
}
