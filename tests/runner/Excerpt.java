import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a report keeps of a long text from the solver. */
final class Excerpt {
    static final int WHOLE = 800; // a text of up to this many characters is never cut
    private static final int END = 150;
    private static final String FRAME = "(?:\tat .{1,200}\n)";
    private static final Pattern TRACE = Pattern.compile(
            "(?dm)^(?<exception>.*\n)(?<top>" + FRAME + "{1,8})(?<deep>" + FRAME + "*+)");
    private static final Pattern SOLVER_FRAME =
            Pattern.compile("\tat \\S{1,200}\\(Main[.]java:\\d+\\)");

    private Excerpt() {
    }

    static String of(String text) {
        return withSolverFrame(shorten(text), text);
    }

    /** Adds the text's first frame in Main.java, if this part of the text lacks it. */
    static String withSolverFrame(String part, String text) {
        Matcher frame = SOLVER_FRAME.matcher(text);
        if (!frame.find() || part.contains(frame.group())) {
            return part;
        }
        return part + (part.endsWith("\n") ? "" : "\n") + frame.group() + " [first in Main.java]\n";
    }

    /** Both ends, and wherever the first stack trace is, its exception and its top frames. */
    private static String shorten(String text) {
        Matcher trace = TRACE.matcher(text);
        if (text.length() <= WHOLE || !trace.find()) {
            return cut(text);
        }
        long deep = trace.group("deep").chars().filter(c -> c == '\n').count();
        return cut(text.substring(0, trace.start())) + cut(trace.group("exception"))
                + trace.group("top") + (deep == 0 ? "" : "\t[" + deep + " frames left out]\n")
                + cut(text.substring(trace.end()));
    }

    /** Keeps END to 2 END characters at each end, in whole lines where a line ends in between. */
    private static String cut(String text) {
        if (text.length() <= WHOLE) {
            return text;
        }
        int from = Math.max(END, text.lastIndexOf('\n', 2 * END - 1) + 1);
        int tail = text.length() - END;
        int lineEnd = text.indexOf('\n', tail - END);
        int to = lineEnd >= 0 && lineEnd < tail ? lineEnd : tail;
        return text.substring(0, from) + "[" + (to - from) + " characters left out]"
                + text.substring(to);
    }
}
