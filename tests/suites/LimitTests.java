import java.io.InputStream;

/** Instances at the program's limits are solved, and those past them are refused at once. */
final class LimitTests {
    private static final String NO_MEMORY = ".* more memory.* -Xmx256m";

    private LimitTests() {
    }

    static void addTo(TestGroup tests) {
        int target = Families.TARGET_LENGTH; // the task's limits, a tenth of the solver's
        int count = Families.UNITS;
        int unit = Families.UNIT_LENGTH;
        tests.add("the longest T", () -> solveWholeUnits(10 * target, count, unit));
        tests.add("the most units", () -> solveWholeUnits(target, 10 * count, unit));
        tests.add("the longest units", () -> solveWholeUnits(target, count, 10 * unit));
        tests.add("the largest P and U", () ->
                Launcher.solver(Text.repeat("A", 200_000)
                        + " 1 999 1000000 A" + Text.repeat("C", 999))
                        .expectAnswer("200199800000 200000\n"));
        tests.add("the largest N and cost and a Dmax of 10,001 digits, a byte at a time", () ->
                InJvm.trickle("T 800 1" + Text.repeat("0", 10_000)
                        + Text.repeat(" 1000000 ACGT", 800)).expectAnswer("1000003 1\n"));
        tests.add("a plan at all the solver's limits, ten times the task's, in a heap of 256 MB",
                () -> verifyPlan("-Xmx256m", mostMemory()));
        tests.add("a plan of 199,999 As from A and AA, with total weights that pass 2^31", () ->
                verifyPlan("-Xmx256m", new Instance(Text.repeat("A", 199_999), 0)
                        .add(1_000_000, "A").add(999_998, "AA")));
        // A plan must be printed as it is made. Even as bytes, this one would take the whole heap.
        tests.add("a plan of 32 MB in a heap of 32", () -> verifyPlan("-Xmx32m",
                new Instance(Text.repeat("A", 32_000), 999).add(1, "A" + Text.repeat("C", 999))));
        tests.add("a small heap gives the right answer, or status 3", LimitTests::smallHeap);
        tests.add("run turns an OutOfMemoryError into status 3", LimitTests::memoryError);

        refused(tests, Text.repeat("A", 200_001),
                "line 1, column 200001: expected T .at most 200000 letters.*");
        refused(tests, "A\n801 ", "line 2, column 1: expected N .* to 800., found \"801\"");
        refused(tests, "A\n1 0\n1000001", "line 3, column 1: .* to 1000000., found \"1000001\"");
        refused(tests, "A\n1 0\n1\n" + Text.repeat("A", 1001),
                "line 4, column 1001: expected unit 1 .at most 1000 letters.*");
    }

    private static void verifyPlan(String heap, Instance instance) throws Exception {
        Baseline baseline = new Baseline(instance);
        Launcher.planIn(heap, instance)
                .expectPlan(baseline.answer(), Plan.linesFromLast(instance, baseline));
    }

    private static void smallHeap() throws Exception {
        Result result = Launcher.solveIn("-Xmx16m", mostMemory());
        if (result.status == 0) {
            result.expectAnswer("200000000 200\n");
        } else {
            result.expectError(3, NO_MEMORY);
        }
    }

    /** A lean solver fits even the small heap, so here the error comes from the input. */
    private static void memoryError() {
        InputStream input = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError("the test throws this on purpose, for run to catch");
            }
        };
        InJvm.call(input).expectError(3, NO_MEMORY);
    }

    /** The input stays open, so a reader that wanted the rest would hang. */
    private static void refused(TestGroup tests, String start, String pattern) {
        tests.add("past a limit: " + pattern,
                () -> Launcher.console(start).expectError(2, pattern));
    }

    /**
     * Units of one length and cost, any number of deletions, and a T made of whole units. No plan
     * has fewer pieces than the one that T was made by, and that one deletes nothing.
     */
    private static void solveWholeUnits(int targetLength, int count, int unitLength)
            throws Exception {
        RandomDna dna = new RandomDna(6);
        Instance stock = new Instance("", unitLength);
        for (int i = 0; i < count; i++) {
            stock.add(Instances.MAX_COST, dna.word("ACGT", unitLength));
        }
        StringBuilder target = new StringBuilder();
        while (target.length() < targetLength) {
            target.append(stock.units.get(dna.between(0, count - 1)));
        }
        long pieces = targetLength / unitLength;
        Launcher.solveIn("-Xmx256m", stock.withTarget(target.toString()))
                .expectAnswer(pieces * Instances.MAX_COST + " " + pieces + "\n");
    }

    /**
     * Memory grows with |T| times N. All units but one are short, so this tests no speed. The plan
     * has only pieces of 1,000 letters from the 800th unit, and neither number fits a byte.
     */
    private static Instance mostMemory() {
        Instance instance = new Instance(Text.repeat("A", 200_000), 0);
        while (instance.units.size() < 799) {
            instance.add(0, "C");
        }
        return instance.add(Instances.MAX_COST, Text.repeat("A", 1000));
    }
}
