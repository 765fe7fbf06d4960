/** The plan checker rejects each kind of wrong plan. */
final class PlanCheckerTests {
    private PlanCheckerTests() {
    }

    static void addTo(Suite suite) {
        suite.add("checker: wrong plans", () -> {
            expectRejected("4 1", "1\t2\t1\t4\tAcgT", "too many deletions");
            expectRejected("3 1", "1\t3\t1\t3\tACgT", "the pieces joined");
            expectRejected("4 1", "1\t2\t2\t4\tAT", "row");
            expectRejected("5 2", "1\t2\t2\t5\tAT", "P and U");
            expectRejected("2 1", "1\t2\t1\t2\tAT", "unit");
        });
    }

    private static void expectRejected(String answer, String row, String reason) {
        Instance instance = new Instance("AT", 1).add(2, "ACGT").add(5, "AT");
        String complaint = "none";
        try {
            PlanChecker.check(instance, answer + "\nfrom\tto\tunit\tcost\tletters\n" + row + "\n");
        } catch (AssertionError e) {
            complaint = e.getMessage();
        }
        Check.that(complaint.startsWith(reason), "complaint about " + row + ": " + complaint);
    }
}
