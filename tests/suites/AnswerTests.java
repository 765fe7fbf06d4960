/** The solver's answers against the oracle and the baseline, and its plans against the tie rule. */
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
        tests.add("more units than the 32 bits of an int, or the 64 of a long",
                () -> Instances.manyUnits(AnswerTests::verifyByBaseline));
        tests.add("medium random instances",
                () -> Instances.medium(2000, AnswerTests::verifyByBaseline));
        Families.generate(1).forEach((name, instance) -> tests.add("full size: " + name, () -> {
            Baseline baseline = new Baseline(instance);
            verify(instance, baseline);
            Launcher.solveIn("-Xmx32m", instance).expectAnswer(baseline.answer() + "\n");
        }));
    }

    private static void verifyByBaseline(Instance instance) {
        verify(instance, new Baseline(instance));
    }

    private static void verifyByOracle(Instance instance) {
        Baseline baseline = new Baseline(instance);
        if (!baseline.answer().equals(Oracle.solve(instance))) {
            throw new AssertionError("the baseline differs from the oracle on\n" + instance);
        }
        verify(instance, baseline);
    }

    private static void verify(Instance instance, Baseline baseline) {
        String expected = baseline.answer();
        try {
            Result result = InJvm.call(instance.toString(), "--plan");
            if (expected.startsWith(Result.NO_PLAN)) {
                result.expect(1, "", expected + "\n");
            } else {
                result.expectPlan(expected, Plan.linesFromLast(instance, baseline));
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(Check.reason(e) + "\non the instance\n" + instance);
        }
    }
}
