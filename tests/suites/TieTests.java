/** Which of the equally good plans --plan prints. Each line here has spaces for its tabs. */
final class TieTests {
    private TieTests() {
    }

    static void addTo(TestGroup tests) {
        tests.add("the lightest unit comes last, even with the longer piece", () ->
                expectLines("AAA 2 0  5 A  1 AA", "6 2", "1 1 1 5 A", "2 3 2 1 AA"));
        tests.add("the lightest unit comes last, even from later in the input", () ->
                expectLines("AAA 2 0  1 AA  1 A", "2 2", "1 2 1 1 AA", "3 3 2 1 A"));
        tests.add("then the first in the input, with the longer piece", () ->
                expectLines("AAA 2 0  1 AA  2 A", "3 2", "1 1 2 2 A", "2 3 1 1 AA"));
        tests.add("then the first in the input, with the shorter piece", () ->
                expectLines("AAA 2 0  2 A  1 AA", "3 2", "1 2 2 1 AA", "3 3 1 2 A"));
        tests.add("then the first in the input, with the same piece", () ->
                expectLines("A 2 1  1 CA  1 AC", "2 1", "1 1 1 2 cA"));
        tests.add("then the shortest piece, of the leftmost letters", () ->
                expectLines("AAAA 1 2  1 AAA", "4 2", "1 3 1 1 AAA", "4 4 1 3 Aaa"));
        for (int count : Instances.MANY_UNITS) {
            tests.add("each of " + count + " units wins in turn", () -> eachWins(count));
        }
    }

    /**
     * The units before the winner cannot match. Those after it, in its group and in later ones,
     * match the same piece at the same weight, or at a greater one.
     */
    private static void eachWins(int count) {
        for (int winner = 1; winner <= count; winner++) {
            for (int surcharge = 0; surcharge <= 1; surcharge++) {
                Instance instance = new Instance("AC", 1);
                for (int number = 1; number <= count; number++) {
                    instance.add(number > winner ? 5 + surcharge : 5,
                            number < winner ? "CAT" : "AGC");
                }
                expectLines(instance.toString(), "6 1", "1 2 " + winner + " 6 AgC");
            }
        }
    }

    private static void expectLines(String input, String answer, String... lines) {
        InJvm.call(input, "--plan").expectAnswer(answer + "\n" + Result.PLAN_HEADER
                + String.join("\n", lines).replace(' ', '\t') + "\n");
    }
}
