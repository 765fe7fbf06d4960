import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Input as people save and paste it gives the answer of the clean file. */
final class InputTests {
    static final String CLEAN = "ACAGCA\n2 1\n2\nACC\n3\nAGCTA\n";
    static final String ANSWER = "7 2\n";

    private InputTests() {
    }

    /** The clean file in each accepted form, by name. */
    static Map<String, String> forms() {
        String windows = CLEAN.replace("\n", "\r\n");
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("clean", CLEAN);
        forms.put("CRLF", windows);
        forms.put("CR", CLEAN.replace('\n', '\r'));
        forms.put("no final newline", CLEAN.trim());
        forms.put("closing Ctrl-Z", windows + "\032");
        forms.put("Ctrl-Z right after the last unit", CLEAN.trim() + "\032");
        forms.put("blank lines", "\n" + CLEAN.replace("\n", "\n\n \n"));
        forms.put("tabs and spaces", " " + CLEAN.replace(" ", "\t ").replace("\n", "  \t\n\t"));
        forms.put("one line", CLEAN.replace('\n', ' '));
        forms.put("no-break spaces in UTF-8", CLEAN.replaceAll("(\\s)", "\u00C2\u00A0$1"));
        forms.put("no-break spaces as A0", CLEAN.replaceAll("\\s", "\u00A0"));
        forms.put("UTF-8 with a mark", encode(CLEAN, StandardCharsets.UTF_8));
        forms.put("UTF-16LE", encode(windows, StandardCharsets.UTF_16LE));
        forms.put("UTF-16BE", encode(windows.replace(' ', '\u00A0'), StandardCharsets.UTF_16BE));
        forms.put("lower case", CLEAN.toLowerCase(Locale.ROOT));
        forms.put("wrapped T", CLEAN.replace("ACAGCA", "AC\r\nag\n\nCA"));
        forms.put("Dmax with leading zeros", CLEAN.replace(" 1", " " + Dna.repeat("0", 50) + "1"));
        return forms;
    }

    static String encode(String text, Charset charset) {
        return new String(("\uFEFF" + text).getBytes(charset), StandardCharsets.ISO_8859_1);
    }

    static void addTo(Suite suite) {
        forms().forEach((name, input) ->
                suite.add("input: " + name, () -> Launcher.solver(input).expectAnswer(ANSWER)));
        for (String name : new String[] {"clean", "CR", "CRLF", "UTF-16LE"}) {
            suite.add("console: " + name,
                    () -> Launcher.console(forms().get(name)).expectAnswer(ANSWER));
        }
        suite.add("a character split between two reads", () -> {
            for (int padding = 8100; padding < 8200; padding++) {
                String input = Dna.repeat(" ", padding) + forms().get("no-break spaces in UTF-8");
                Launcher.call(input).expectAnswer(ANSWER);
            }
        });
        suite.add("surplus data", () ->
                Launcher.solver(CLEAN + "\n1\nACAGCA\n").expect(0, ANSWER, warning(8, "1")));
        suite.add("surplus data beyond the buffer", () ->
                Launcher.solver(CLEAN + Dna.repeat("\n", 20_000) + "end")
                        .expect(0, ANSWER, warning(20_007, "end")));
        suite.add("an unfinished surplus word on a console", () ->
                Launcher.console(CLEAN + "17").expect(0, ANSWER, warning(7, "17")));
    }

    private static String warning(int line, String word) {
        return "warning: line " + line + ": ignored \"" + word
                + "\" and the rest after the last unit; is N too small,"
                + " or is the last unit split by a blank?\n";
    }
}
