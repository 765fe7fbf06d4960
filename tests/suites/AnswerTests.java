/** The solver's answers and plans against the oracle and the baseline. */
final class AnswerTests {
    private AnswerTests() {
    }

    static void addTo(TestGroup tests) {
        for (int maxDeletions : new int[] {0, 1, 2}) {
            tests.add("all tiny instances, Dmax " + maxDeletions,
                    () -> Instances.allTiny(maxDeletions, AnswerTests::verifyByOracle));
        }
        tests.add("small random instances", () -> Instances.small(AnswerTests::verifyByOracle));
        tests.add("ties in P", () -> Instances.tiedInCost(AnswerTests::verifyByOracle));
        tests.add("counts of units at word edges",
                () -> Instances.atWordEdges(AnswerTests::verifyByBaseline));
        tests.add("medium random instances",
                () -> Instances.medium(2000, AnswerTests::verifyByBaseline));
        Families.generate(1).forEach((name, instance) -> tests.add("full size: " + name, () -> {
            String expected = Baseline.solve(instance);
            verify(instance, expected);
            Launcher.solveIn("-Xmx32m", instance).expectAnswer(expected + "\n");
        }));
    }

    private static void verifyByBaseline(Instance instance) {
        verify(instance, Baseline.solve(instance));
    }

    private static void verifyByOracle(Instance instance) {
        String expected = Oracle.solve(instance);
        if (!expected.equals(Baseline.solve(instance))) {
            throw new AssertionError("the baseline differs from the oracle on\n" + instance);
        }
        verify(instance, expected);
    }

    private static void verify(Instance instance, String expected) {
        try {
            Result result = Launcher.call(instance.toString(), "--plan");
            if (expected.startsWith(Result.NO_PLAN)) {
                result.expect(1, "", expected + "\n");
            } else {
                Check.equal("stderr", "", result.err);
                Check.equal("P U", expected, result.out.split("\n", 2)[0]);
                result.expectStatus(0);
                PlanChecker.check(instance, result.out);
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(Check.reason(e) + "\non the instance\n" + instance);
        }
    }
}
