import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The README's example, and the forms in which people save it. */
final class Example {
    static final String INPUT = "ACAGCA\n2 1\n2\nACC\n3\nAGCTA\n";
    static final String ANSWER = "7 2\n";
    static final String PLAN =
            ANSWER + Result.PLAN_HEADER + "1\t2\t1\t3\tACc\n3\t6\t2\t4\tAGCtA\n";

    private Example() {
    }

    /** The input in each accepted form, by name. */
    static Map<String, String> forms() {
        Map<String, String> forms = formsOf(INPUT);
        forms.put("lower case", INPUT.toLowerCase(Locale.ROOT));
        forms.put("wrapped T", INPUT.replace("ACAGCA", "AC\r\nag\n\nCA"));
        return forms;
    }

    /** Any clean text, an input or an answer, in each form that does not depend on its letters. */
    static Map<String, String> formsOf(String clean) {
        String windows = clean.replace("\n", "\r\n");
        UnaryOperator<String> utf8 = text -> Text.withMark(text, StandardCharsets.UTF_8);
        UnaryOperator<String> utf16 = text -> Text.withMark(text, StandardCharsets.UTF_16LE);
        String head = clean.substring(0, clean.indexOf('\n') + 1);
        String tail = clean.substring(head.length());
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("clean", clean);
        forms.put("CRLF", windows);
        forms.put("CR", clean.replace('\n', '\r'));
        forms.put("no final newline", clean.trim());
        forms.put("closing Ctrl-Z", windows + Text.CTRL_Z);
        forms.put("Ctrl-Z right after the last word", clean.trim() + Text.CTRL_Z);
        forms.put("blank lines", "\n" + clean.replace("\n", "\n\n \n"));
        forms.put("tabs and spaces", " " + clean.replace(" ", "\t ").replace("\n", "  \t\n\t"));
        forms.put("form feeds and vertical tabs", clean.replace(' ', '\f').replace('\n', '\u000B'));
        forms.put("one line", clean.replace('\n', ' '));
        forms.put("no-break spaces in UTF-8",
                clean.replaceAll("\\s", Text.UTF8_NO_BREAK_SPACE + "$0"));
        forms.put("no-break spaces as A0", clean.replaceAll("\\s", "\u00A0"));
        forms.put("UTF-8 with a mark", utf8.apply(clean));
        forms.put("two UTF-8 files joined", utf8.apply(head) + utf8.apply(tail));
        forms.put("UTF-16LE", utf16.apply(windows));
        forms.put("two UTF-16 files joined", utf16.apply(head) + utf16.apply(tail));
        forms.put("UTF-16BE",
                Text.withMark(windows.replace(' ', '\u00A0'), StandardCharsets.UTF_16BE));
        forms.put("leading zeros", clean.replace(" ", " " + Text.repeat("0", 50)));
        return forms;
    }
}
