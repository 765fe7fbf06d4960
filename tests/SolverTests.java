import java.util.ArrayList;
import java.util.List;

/** The solver's answers and plans against the oracle and the baseline. */
final class SolverTests {
    private static final String[] ALPHABETS = {"A", "AC", "GT", "AAAAAAAC", "ACG", "ACGT"};
    private static final int[] AROUND_WORDS = {1, 2, 31, 32, 33, 63, 64, 65, 127, 128, 129};

    private SolverTests() {
    }

    static void addTo(Suite suite) {
        for (int maxDeletions : new int[] {0, 1, 2}) {
            suite.add("all tiny instances, Dmax " + maxDeletions, () -> allTiny(maxDeletions));
        }
        suite.add("small random instances", SolverTests::smallRandom);
        suite.add("ties in P", SolverTests::ties);
        suite.add("sizes around multiples of 64", SolverTests::aroundWords);
        suite.add("medium random instances", SolverTests::mediumRandom);
        Families.generate(1).forEach((name, instance) -> suite.add("full size: " + name, () -> {
            String expected = Baseline.solve(instance);
            verify(instance, expected);
            Launcher.solveIn("-Xmx32m", instance).expectAnswer(expected + "\n");
        }));
    }

    /** Every T of up to 5 letters A and C, with every two units of up to 3, at costs 1 and 1..3. */
    private static void allTiny(int maxDeletions) {
        for (String target : allWords(5)) {
            for (String first : allWords(3)) {
                for (String second : allWords(3)) {
                    for (int cost = 1; cost <= 3; cost++) {
                        verifyByOracle(
                                new Instance(target, maxDeletions).add(1, first).add(cost, second));
                    }
                }
            }
        }
    }

    private static List<String> allWords(int maxLength) {
        List<String> words = new ArrayList<>();
        for (int bits = 2; bits < 2 << maxLength; bits++) {
            String binary = Integer.toBinaryString(bits).substring(1);
            words.add(binary.replace('0', 'A').replace('1', 'C'));
        }
        return words;
    }

    private static void smallRandom() {
        Dna dna = new Dna(2);
        for (int round = 0; round < 5000; round++) {
            Instance units = units(dna, dna.between(1, 5), 1, 6, dna.between(0, 7));
            int length = dna.between(1, 7);
            verifyByOracle(units.withTarget(round % 3 == 0 ? dna.word("ACGT", length)
                    : dna.buildable(units, length)));
        }
    }

    /** With cost proportional to length and no deletions, every plan has the same P. */
    private static void ties() {
        Dna dna = new Dna(3);
        for (int round = 0; round < 2000; round++) {
            Instance units = new Instance("", round % 2);
            for (int i = 0; i < 8; i++) {
                int length = dna.between(1, 4);
                units.add(2 * length, dna.word("AC", length));
            }
            verifyByOracle(units.withTarget(dna.buildable(units, 8)));
        }
    }

    private static void aroundWords() {
        Dna dna = new Dna(4);
        for (int targetLength : AROUND_WORDS) {
            for (int unitLength : AROUND_WORDS) {
                for (int count : AROUND_WORDS) {
                    int maxDeletions = dna.between(0, 1) == 0 ? dna.between(0, 2) : unitLength - 1;
                    Instance units = units(dna, count, unitLength, unitLength, maxDeletions);
                    Instance instance = units.withTarget(
                            dna.buildable(units, targetLength).substring(0, targetLength));
                    verify(instance, Baseline.solve(instance));
                }
            }
        }
    }

    private static void mediumRandom() {
        Dna dna = new Dna(5);
        for (int round = 0; round < 2000; round++) {
            int maxLength = dna.between(1, round % 2 == 0 ? 12 : 140);
            int maxDeletions = dna.between(0, maxLength);
            Instance units = units(dna, dna.between(1, 10), 1, maxLength, maxDeletions);
            Instance instance = units.withTarget(dna.buildable(units, dna.between(1, 400))
                    + (round % 5 == 0 ? dna.word("ACGT", 3) + dna.buildable(units, 70) : ""));
            verify(instance, Baseline.solve(instance));
        }
    }

    /** Random units over one of the alphabets; some are duplicates, and costs are often equal. */
    private static Instance units(Dna dna, int count, int minLength, int maxLength, int deletions) {
        String alphabet = ALPHABETS[dna.between(0, ALPHABETS.length - 1)];
        int maxCost = dna.between(0, 1) == 0 ? 3 : 500;
        Instance units = new Instance("", deletions);
        for (int i = 0; i < count; i++) {
            boolean duplicate = i > 0 && dna.between(0, 9) == 0;
            units.add(dna.between(0, maxCost), duplicate ? units.units.get(i - 1)
                    : dna.word(alphabet, dna.between(minLength, maxLength)));
        }
        return units;
    }

    private static void verifyByOracle(Instance instance) {
        String expected = Oracle.solve(instance);
        Check.equal("the baseline on\n" + instance, expected, Baseline.solve(instance));
        verify(instance, expected);
    }

    private static void verify(Instance instance, String expected) {
        try {
            Result result = Launcher.call(instance.toString(), "--plan");
            if (expected.startsWith("prefix ")) {
                result.expect(1, "", ErrorTests.NO_PLAN + expected.substring(7) + "\n");
            } else {
                Check.equal("stderr", "", result.err);
                Check.equal("P U", expected, result.out.split("\n", 2)[0]);
                result.expectStatus(0);
                PlanChecker.check(instance, result.out);
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(e.getMessage() + "\non the instance\n" + instance, e);
        }
    }
}
