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

    /** Quotes the text in printable ASCII, so that no two texts look alike. */
    static String show(String text) {
        String escaped = text.replace("\\", "\\\\").replace("\r", "\\r").replace("\n", "\\n");
        StringBuilder shown = new StringBuilder();
        for (char c : escaped.toCharArray()) {
            boolean printable = c >= ' ' && c <= '~';
            shown.append(printable ? String.valueOf(c) : String.format("\\u%04X", (int) c));
        }
        return "\"" + shown + "\"";
    }
}
