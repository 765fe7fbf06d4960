import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a report keeps of a long text from the solver. */
final class Excerpt {
    static final int WHOLE = 800; // a text of up to this many characters is never cut
    private static final int END = 150;
    private static final String FRAME = "(?:\tat .{1,200}\n)";
    private static final Pattern TRACE = Pattern.compile(
            "(?dm)^(?<exception>.*\n)(?<top>" + FRAME + "{1,8})(?<deep>" + FRAME + "*+)");

    private Excerpt() {
    }

    /** Both ends, and wherever the first stack trace is, its exception and its top frames. */
    static String of(String text) {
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
