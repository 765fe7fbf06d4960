# shellcheck shell=bash
# A solver that is right, but is not ours, must pass. This edits the clone's Main.java for good.

# test_right_solver NEWEST_JDK makes one full run, with all that must not fail a right solver.
test_right_solver() {
    local clone=${PWD##*/} home
    local archive="The archive .* /.*/$clone/build/submission.zip"
    use_plain_matcher
    # Choices.longest need not be the least bound.
    edit Main.java 's/^ *longest = 0;/longest = Math.min(longest, 3);/'
    # main may exit, or halt through a helper above it, and may take String... args.
    edit Main.java '/void main(/i static void stop(int code) { Runtime.getRuntime().halt(code); }'
    edit Main.java 's/if (status != 0) {/& stop(status); } else {/'
    edit Main.java 's/void main(String\[]/void main(String.../'
    # Lines end as on Windows: the answer in CR LF, from println, and those of a plan still in LF.
    edit Main.java 's/^        out.print(text);/if (withPlan) & else out.println(text.substring(0,\
        text.length() - 1));/'
    home=$(realpath ..)/home
    "$1/bin/jlink" --add-modules java.se --add-options=$' -Dline.separator="\r\n"' \
        --output "$home/jre"
    # As under WSL, java gets none of the script's own variables. It keeps those that CI sets.
    mkdir "$home/wsl"
    cat >"$home/wsl/java" <<'SH'
#!/bin/sh
exec env -i PATH="$PATH" LC_ALL="$LC_ALL" LOCPATH="$LOCPATH" TZ="$TZ" \
    JAVA_TOOL_OPTIONS="$JAVA_TOOL_OPTIONS" "$HOME/jre/bin/java" "$@"
SH
    chmod +x "$home/wsl/java"
    # Only an entry of PATH with a tilde leads to a javac that works.
    ln -s "$1" "$home/jdk"
    ln -s /bin/false "$home/javac"
    # The newest JDK warns of this time zone and of this option.
    expect 'a full run from outside, with an own case, CR LF, env -i, ~ in PATH and JDK warnings' \
        0 "((Picked up|WARNING:) .*\n)+(ok .*\n)+$archive\n[0-9]+ passed, 0 failed" \
        env -C .. TMPDIR=. HOME="$home" PATH="~/wsl:~/jdk/bin:$home:$PATH" TZ=MST \
        JAVA_TOOL_OPTIONS=-Djava.locale.providers=COMPAT "$clone/run-tests.sh"
}

# Stage 2 becomes the README's plain recurrence, which needs far less memory than the sweeps.
use_plain_matcher() {
    edit Main.java '/class Matcher {/,/^    }/d; /class Sweep {/,/^    }/d'
    edit Main.java '/^public final class Main {/r /dev/stdin' <<'JAVA'
    static final class Matcher {
        private final byte[] target;
        private final Unit unit;
        private final int rank;
        private final int[] start; // start[j] = start[j][e], at the last end e

        static Matcher[] forGroups(byte[] target, Unit[] units) {
            Matcher[] matchers = new Matcher[units.length];
            for (int rank = 0; rank < units.length; rank++) {
                matchers[units.length - 1 - rank] = new Matcher(target, units[rank], rank);
            }
            return matchers;
        }

        private Matcher(byte[] target, Unit unit, int rank) {
            this.target = target;
            this.unit = unit;
            this.rank = rank;
            start = new int[unit.letters.length + 1];
        }

        void fill(int end, Choices choices) {
            int diagonal = start[0];
            start[0] = end;
            for (int j = 1; j < start.length; j++) {
                int left = start[j];
                start[j] = target[end - 1] == unit.letters[j - 1] ? diagonal : start[j - 1];
                diagonal = left;
            }
            for (int k = unit.shortest; k <= end - start[unit.letters.length]; k++) {
                choices.put(k, rank);
            }
        }
    }
JAVA
}
