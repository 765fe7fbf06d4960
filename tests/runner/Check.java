import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Assertions, and the words of their complaints. */
final class Check {
    private static final int CONTEXT = 20; // fewer characters than an Excerpt keeps of a start
    // Control and format codes (C), spaces (Z), and what Java puts for bytes that are not UTF-8.
    private static final String UNSEEN = "[\\p{C}\\p{Z}\uFFFD]";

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
            throw new AssertionError(what + bothSides(expected, actual));
        }
    }

    /** Shows two texts on a line each, so that no cut hides their first difference. */
    static String bothSides(String expected, String actual) {
        String format = "\n  expected: %s\n  actual:   %s";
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
        return escape(Excerpt.of(Text.fromUtf8(printed)), Character::isISOControl);
    }

    /** Quotes an excerpt in printable ASCII, so that texts that differ never look alike. */
    static String show(String text) {
        return quote(text, c -> c < ' ' || c > '~');
    }

    /** Quotes an excerpt of a program's output, read as UTF-8. What can be seen stays as it is. */
    static String showPrinted(String printed) {
        return quote(Text.fromUtf8(printed),
                c -> c != ' ' && String.format("%c", c).matches(UNSEEN));
    }

    /** Only a stack trace keeps its lines and its tabs. */
    private static String quote(String text, IntPredicate unfit) {
        String escaped = Excerpt.of(text).replace("\\", "\\\\").replace("\r", "\\r");
        if (!text.contains("\n\tat ")) {
            escaped = escaped.replace("\n", "\\n").replace("\t", "\\t");
        }
        return "\"" + escape(escaped, unfit) + "\"";
    }

    /** Shows these characters by their numbers, apart from line ends and tabs. */
    private static String escape(String text, IntPredicate unfit) {
        StringBuilder shown = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            boolean plain = !unfit.test(c) || c == '\n' || c == '\t';
            shown.append(String.format(plain ? "%c" : "\\u%04X", c));
        }
        return shown.toString();
    }
}
