import java.util.List;

/** What one run of a program gave. */
final class Result {
    static final String NO_PLAN =
            "error: no plan exists: the longest prefix of T that can be built has length ";
    static final String PLAN_HEADER = "from\tto\tunit\tcost\tletters\n";

    final int status;
    final String out;
    final String err;
    final double millis; // from start to exit, if it ran as a process

    Result(int status, String out, String err, double millis) {
        this.status = status;
        // println is as good as \n. JDK 8's replace would copy even a huge plan that has no CR.
        this.out = out.contains("\r") ? out.replace(System.lineSeparator(), "\n") : out;
        this.err = err.replace("\r\n", "\n");
        this.millis = millis;
    }

    void expect(int expectedStatus, String expectedOut, String expectedErr) {
        Check.equal("stderr", expectedErr, err);
        Check.equal("stdout", expectedOut, out);
        expectStatus(expectedStatus);
    }

    /** Expects this output, exit status 0 and a silent stderr. */
    void expectAnswer(String expectedOut) {
        expect(0, expectedOut, "");
    }

    /** Goes from the last line back, as the tie rule does, so a complaint shows where it broke. */
    void expectPlan(String answer, List<String> linesFromLast) {
        Check.equal("stderr", "", err);
        Check.equal("P U", answer, out.replaceFirst("(?s)\n.*", ""));
        expectStatus(0);
        int end = out.length();
        for (String line : linesFromLast) {
            int start = out.lastIndexOf('\n', end - 2) + 1;
            Check.equal("the last line that differs from the plan of README.md's tie rule",
                    line, out.substring(start, end));
            end = start;
        }
        Check.equal("the first lines", answer + "\n" + PLAN_HEADER, out.substring(0, end));
    }

    void expectWarning(String expectedOut, String warning) {
        expect(0, expectedOut, "warning: " + warning + "\n");
    }

    /**
     * Expects this status, a silent stdout and one line that matches the pattern. Its dots match
     * any byte but a control character, since the system's own words may be in any language.
     */
    void expectError(int expectedStatus, String pattern) {
        Check.that(err.matches("\\P{Cntrl}+\n") && err.matches("(?d)error: " + pattern + "\n"),
                "expected one line that matches " + pattern + ", found " + Check.show(err));
        Check.equal("stdout", "", out);
        expectStatus(expectedStatus);
    }

    void expectStatus(int expectedStatus) {
        if (status != expectedStatus) {
            throw new AssertionError(statusInWords() + " instead of " + expectedStatus
                    + stderrNote());
        }
    }

    /** A crash gives 128 plus a signal's number on Linux and macOS, and a long code on Windows. */
    String statusInWords() {
        String words = "exit status " + status;
        switch (status) {
            case 132:
            case 133:
                return words + " (usually a missing return, or other undefined behaviour)";
            case 134:
            case 0xC0000409:
                return words + " (usually a failed assert, an uncaught exception or spoilt memory)";
            case 136:
            case 0xC0000094:
                return words + " (usually a division by zero)";
            case 137:
                return words + " (usually killed for lack of memory)";
            case 139:
            case 0xC0000005:
            case 0xC00000FD:
                return words + " (usually a null pointer, a bad index or a stack overflow)";
            default:
                return words;
        }
    }

    /** A clause for the end of a complaint, or none if the stream is empty. */
    String stdoutNote() {
        return out.isEmpty() ? "" : "; stdout: " + Check.showPrinted(out);
    }

    String stderrNote() {
        return err.isEmpty() ? "" : "; stderr: " + Check.readable(err);
    }
}
