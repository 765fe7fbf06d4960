/** The plan checker rejects each kind of wrong plan. */
final class PlanCheckerTests {
    private PlanCheckerTests() {
    }

    static void addTo(TestGroup tests) {
        tests.add("wrong plans", () -> {
            expectRejected("4 1", "1\t2\t1\t4\tAcgT", "too many deletions in \"1\\t2\\t1");
            expectRejected("3 1", "1\t3\t1\t3\tACgT", "the pieces joined");
            expectRejected("4 1", "1\t2\t2\t4\tAT", "line");
            expectRejected("5 2", "1\t2\t2\t5\tAT", "P and U");
            expectRejected("2 1", "1\t2\t1\t2\tAT", "unit");
        });
    }

    private static void expectRejected(String answer, String line, String reason)
            throws Exception {
        Instance instance = new Instance("AT", 1).add(2, "ACGT").add(5, "AT");
        String complaint = Check.complaint(() ->
                PlanChecker.check(instance, answer + "\n" + Example.PLAN_HEADER + line + "\n"));
        Check.that(complaint.startsWith(reason), "complaint about " + line + ": " + complaint);
    }
}
