import java.nio.charset.StandardCharsets;

/** Each kind of error: its exact line on stderr, its exit status and a silent stdout. */
final class ErrorTests {
    static final String NO_PLAN =
            "error: no plan exists: the longest prefix of T that can be built has length ";
    private static final String LETTERS = " (letters A, C, G, T), found ";
    private static final String N = "expected N (a whole number from 1 to 800), found ";
    private static final String DMAX = "expected Dmax (a whole number from 0 up), found ";
    private static final String COST = " (a whole number from 0 to 1000000), found ";
    private static final String END = "the end of the input";

    private ErrorTests() {
    }

    static void addTo(Suite suite) {
        addBadLetters(suite);
        addBadNumbers(suite);
        addEarlyEnds(suite);
        suite.add("no plan", () ->
                Launcher.solver("ACACACAG\n1 0\n1\nAC\n").expect(1, "", NO_PLAN + "6\n"));
        suite.add("no plan, not even a first piece", () ->
                Launcher.solver("G\n1 5\n1\nAC\n", "--plan").expect(1, "", NO_PLAN + "0\n"));
        suite.add("no plan because N is too small", () ->
                Launcher.solver("ACG\n1 0\n1\nAC\n1\nG\n")
                        .expectError(1, "no plan .* length 2; line 5: .* is N too small, .*"));
    }

    private static void addBadLetters(Suite suite) {
        bad(suite, "N in T", "ACNGT\n", "line 1: expected T" + LETTERS + "\"NGT\"");
        bad(suite, "N in a wrapped T", "AC\rGT\r\nNN\n", "line 3: expected T" + LETTERS + "\"NN\"");
        bad(suite, "U in a unit", "A\n1 0\n1\nACU\n",
                "line 4: expected unit 1" + LETTERS + "\"U\"");
        bad(suite, "title", "Example 1\nA\n", "line 1: expected T" + LETTERS + "\"Example\"");
        bad(suite, "FASTA header", ">seq1 x\nA\n", "line 1: expected T" + LETTERS + "\">seq1\"");
        bad(suite, "no T", "1 0\n1\nA\n", "line 1: expected T" + LETTERS + "\"1\"");
        bad(suite, "control bytes", "A\0\033[0m\177\377\n",
                "line 1: expected T" + LETTERS + "\"\\x00\\x1B[0m\\x7F\\xFF\"");
        bad(suite, "a Cyrillic A in UTF-16",
                InputTests.encode("\r\nC\u0410\r\n", StandardCharsets.UTF_16LE),
                "line 2: expected T" + LETTERS + "\"\\u0410\"");
        bad(suite, "half a no-break space", "A\u00C2C\n",
                "line 1: expected T" + LETTERS + "\"\\xC2C\"");
    }

    private static void addBadNumbers(Suite suite) {
        bad(suite, "N = 0", "A\n0 1\n", "line 2: " + N + "\"0\"");
        bad(suite, "negative N", "A\n-1 1\n", "line 2: " + N + "\"-1\"");
        bad(suite, "negative Dmax", "A\n1 -1\n", "line 2: " + DMAX + "\"-1\"");
        bad(suite, "fractional Dmax", "A\n1 1.5\n", "line 2: " + DMAX + "\"1.5\"");
        String cost = "line 3: expected the cost of unit 1" + COST;
        bad(suite, "negative cost", "A\n1 1\n-2\nA\n", cost + "\"-2\"");
        bad(suite, "fractional cost", "A\n1 1\n2,5\nA\n", cost + "\"2,5\"");
        bad(suite, "a cost of 2^64 + 1", "A\n1 1\n18446744073709551617\nA\n",
                cost + "\"18446744073709551617\"");
        bad(suite, "a cost too long to quote", "A\n1 1\n" + Dna.repeat("9", 500),
                cost + "\"" + Dna.repeat("9", 20) + "...\"");
        bad(suite, "cost and unit swapped", "A\n1 1\nACC\n2\n", cost + "\"ACC\"");
    }

    private static void addEarlyEnds(Suite suite) {
        bad(suite, "empty file", "", "line 1: expected T" + LETTERS + END);
        bad(suite, "ends after T", "A\n", "line 2: " + N + END);
        bad(suite, "ends after N", "A\n2", "line 2: " + DMAX + END);
        bad(suite, "ends after a unit", "A\n2 0\n1\nA\n",
                "line 5: expected the cost of unit 2" + COST + END);
        bad(suite, "ends after a cost", "A\n2 0\n1\nA\n1\n",
                "line 6: expected unit 2" + LETTERS + END);
    }

    private static void bad(Suite suite, String name, String input, String message) {
        suite.add("error: " + name,
                () -> Launcher.solver(input).expect(2, "", "error: " + message + "\n"));
    }
}
