import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Each kind of error: its exact line on stderr, its exit status and a silent stdout. */
final class ErrorTests {
    private static final String LETTERS = " (letters A, C, G, T), found ";
    private static final String T = "expected T" + LETTERS;
    private static final String N = "expected N (a whole number from 1 to 800), found ";
    private static final String DMAX = "expected Dmax (a whole number from 0 up), found ";
    private static final String COST = " (a whole number from 0 to 1000000), found ";
    private static final String END = "the end of the input";

    private ErrorTests() {
    }

    static void addTo(TestGroup tests) {
        addBadLetters(tests);
        addBadMarks(tests);
        addBadNumbers(tests);
        addLongWords(tests);
        addEarlyEnds(tests);
        tests.add("no plan", () ->
                Launcher.solver("ACACACAG\n1 0\n1\nAC\n").expect(1, "", Result.NO_PLAN + "6\n"));
        tests.add("no plan, not even a first piece", () ->
                Launcher.solver("G 1 5 1 AC", "--plan").expect(1, "", Result.NO_PLAN + "0\n"));
        tests.add("no plan because N is too small", () ->
                Launcher.solver("ACG\n1 0\n1\nAC\n1\nG\n")
                        .expectError(1, "no plan .* length 2; line 5, column 1: .* is N too small,"
                                + " or is the last unit split by a blank\\?"));
    }

    private static void addBadLetters(TestGroup tests) {
        bad(tests, "N in a long T", Text.repeat("A", 12_000) + "NGT\n",
                "line 1, column 12001: " + T + "\"NGT\"");
        bad(tests, "N in a wrapped T", "AC\rGT\r\nNN\n", "line 3, column 1: " + T + "\"NN\"");
        bad(tests, "U in a unit", "A\n1 0\n1\nACU\n",
                "line 4, column 3: expected unit 1" + LETTERS + "\"U\"");
        bad(tests, "a title before T", "Test 1\nA\n", "line 1, column 2: " + T + "\"est\"");
        bad(tests, "FASTA header", ">seq1 x\nA\n", "line 1, column 1: " + T + "\">seq1\"");
        bad(tests, "no T", "1 0\n1\nA\n", "line 1, column 1: " + T + "\"1\"");
        bad(tests, "control bytes", "A\0\u001B[0m!~\u007F\u00FF\n",
                "line 1, column 2: " + T + "\"\\x00\\x1B[0m!~\\x7F\\xFF\"");
        bad(tests, "a Cyrillic A in UTF-16",
                Text.withMark("\r\nC\u0410\r\n", StandardCharsets.UTF_16LE),
                "line 2, column 2: " + T + "\"\\u0410\"");
        bad(tests, "half a no-break space", "A\u00C2C\n", "line 1, column 2: " + T + "\"\\xC2C\"");
    }

    private static void addBadMarks(TestGroup tests) {
        for (String encoding : new String[] {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
            bad(tests, "a blank takes one column and a mark none in " + encoding,
                    Text.withMark("A\u00A0C\t\uFEFFGN", Charset.forName(encoding)),
                    "line 1, column 6: " + T + "\"N\"");
        }
        bad(tests, "a UTF-16 mark in mid-file",
                "A\n" + Text.withMark("1 0 1 A", StandardCharsets.UTF_16LE),
                "line 2, column 1: " + T + "\"\\xFF\\xFE1\\x00\"");
        bad(tests, "two thirds of a UTF-8 mark", "A\u00EF\u00BBX\u00EF\u00BB",
                "line 1, column 2: " + T + "\"\\xEF\\xBBX\\xEF\\xBB\"");
        bad(tests, "FE without its FF", "\u00FEA", "line 1, column 1: " + T + "\"\\xFEA\"");
        bad(tests, "FF without its FE", "\u00FFA", "line 1, column 1: " + T + "\"\\xFFA\"");
        bad(tests, "UTF-16 without its mark", "A\0\n\0", "line 1, column 2: " + T + "\"\\x00\"");
    }

    /** Three dots stand for something left out, and for nothing else. */
    private static void addLongWords(TestGroup tests) {
        String twenty = Text.repeat("x", 20);
        String found = "line 1, column 1: " + T + "\"";
        bad(tests, "a word of 20 characters", twenty + "\n", found + twenty + "\"");
        bad(tests, "a word of 21 characters", twenty + "y\n", found + twenty + "...\"");
        bad(tests, "a long word of escapes", Text.repeat("\0", 20),
                found + Text.repeat("\\x00", 20) + "\"");
        bad(tests, "N = 0 in 21 digits", "A\n" + Text.repeat("0", 21) + " 1\n",
                "line 2, column 1: " + N + "\"" + Text.repeat("0", 20) + "...\"");
    }

    private static void addBadNumbers(TestGroup tests) {
        bad(tests, "N = 0", "A\n0 1\n", "line 2, column 1: " + N + "\"0\"");
        bad(tests, "negative N", "A\n-1 1\n", "line 2, column 1: " + N + "\"-1\"");
        bad(tests, "negative Dmax", "A\n1 -1\n", "line 2, column 3: " + DMAX + "\"-1\"");
        bad(tests, "fractional Dmax", "A\n1 1.5\n", "line 2, column 3: " + DMAX + "\"1.5\"");
        String cost = "line 3, column 1: expected the cost of unit 1" + COST;
        bad(tests, "negative cost", "A\n1 1\n-2\nA\n", cost + "\"-2\"");
        bad(tests, "fractional cost", "A\n1 1\n2,5\nA\n", cost + "\"2,5\"");
        bad(tests, "a cost of 2^64 + 1", "A\n1 1\n18446744073709551617\nA\n",
                cost + "\"18446744073709551617\"");
        bad(tests, "a cost too long to quote", "A\n1 1\n" + Text.repeat("9", 500),
                cost + "\"" + Text.repeat("9", 20) + "...\"");
        bad(tests, "cost and unit swapped", "A\n1 1\nACC\n2\n", cost + "\"ACC\"");
    }

    private static void addEarlyEnds(TestGroup tests) {
        bad(tests, "empty file", "", "line 1, column 1: " + T + END);
        bad(tests, "ends after T", "A\n", "line 2, column 1: " + N + END);
        bad(tests, "ends after N", "A\n2", "line 2, column 2: " + DMAX + END);
        bad(tests, "ends after a unit", "A\n2 0\n1\nA\n",
                "line 5, column 1: expected the cost of unit 2" + COST + END);
        bad(tests, "ends after a cost", "A\n2 0\n1\nA\n1\n",
                "line 6, column 1: expected unit 2" + LETTERS + END);
    }

    private static void bad(TestGroup tests, String name, String input, String message) {
        tests.add(name,
                () -> Launcher.solver(input).expect(2, "", "error: " + message + "\n"));
    }
}
