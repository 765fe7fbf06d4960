/** Assertions. */
final class Check {
    private Check() {
    }

    static void that(boolean condition, String complaint) {
        if (!condition) {
            throw new AssertionError(complaint);
        }
    }

    static void equal(String what, String expected, String actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError(
                    what + "\n  expected: " + show(expected) + "\n  actual:   " + show(actual));
        }
    }

    /** What the test complains of, or "none" if it passes. */
    static String complaint(TestGroup.Test test) throws Exception {
        try {
            test.run();
            return "none";
        } catch (AssertionError e) {
            return e.getMessage();
        }
    }

    static String show(String text) {
        return '"' + text.replace("\r", "\\r").replace("\n", "\\n") + '"';
    }
}
