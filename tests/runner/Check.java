import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Assertions, and the words of their complaints. */
final class Check {
    private static final int CONTEXT = 20; // fewer characters than an Excerpt keeps of a start

    /** A test passes by returning. */
    interface Test {
        void run() throws Exception;
    }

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
                    what + bothSides("\n  expected: %s\n  actual:   %s", expected, actual));
        }
    }

    /** Shows two texts in this format, so that no cut hides their first difference. */
    static String bothSides(String format, String expected, String actual) {
        int same = 0;
        while (same < actual.length() && expected.regionMatches(same, actual, same, 1)) {
            same++;
        }
        if (same == 0 || Math.max(expected.length(), actual.length()) <= Excerpt.WHOLE) {
            return String.format(format, show(expected), show(actual));
        }
        int from = Math.max(0, same - CONTEXT);
        return String.format(format, show(expected.substring(from)), show(actual.substring(from)))
                + "\n  shown from character " + (from + 1) + "; they first differ at " + (same + 1);
    }

    /** What the test complains of, or "none" if it passes. */
    static String complaint(Test test) throws Exception {
        try {
            test.run();
            return "none";
        } catch (AssertionError e) {
            return e.getMessage();
        }
    }

    /** A test's own complaint, whole since it may hold an instance, or the trace of a crash. */
    static String reason(Throwable fault) {
        boolean fromSolver = Arrays.stream(fault.getStackTrace()).anyMatch(Check::inSolver);
        if (fault instanceof AssertionError && fault.getMessage() != null && !fromSolver) {
            return fault.getMessage();
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return escape(Excerpt.of(trace.toString().replace("\r\n", "\n")), Character::isISOControl)
                .trim();
    }

    static boolean inSolver(StackTraceElement frame) {
        return "Main.java".equals(frame.getFileName());
    }

    /** An excerpt of a program's messages, read as UTF-8, with no code that a terminal obeys. */
    static String readable(String printed) {
        String text = new String(Text.bytes(printed), StandardCharsets.UTF_8);
        return escape(Excerpt.of(text), Character::isISOControl);
    }

    /** Quotes an excerpt in printable ASCII. Only a stack trace keeps its lines and its tabs. */
    static String show(String text) {
        String escaped = Excerpt.of(text).replace("\\", "\\\\").replace("\r", "\\r");
        if (!text.contains("\n\tat ")) {
            escaped = escaped.replace("\n", "\\n").replace("\t", "\\t");
        }
        return "\"" + escape(escaped, c -> c < ' ' || c > '~') + "\"";
    }

    /** Shows these characters by their numbers, apart from line ends and tabs. */
    private static String escape(String text, IntPredicate unfit) {
        StringBuilder shown = new StringBuilder();
        for (char c : text.toCharArray()) {
            boolean plain = !unfit.test(c) || c == '\n' || c == '\t';
            shown.append(plain ? String.valueOf(c) : String.format("\\u%04X", (int) c));
        }
        return shown.toString();
    }
}
