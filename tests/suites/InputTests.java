import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Input as people save and paste it gives the answer of the clean file. */
final class InputTests {
    private static final String SURPLUS = " and the rest after the last unit; is N too small,"
            + " or is the last unit split by a blank?";
    private static final String CUT = ": it has exactly 4,095 characters or UTF-8 bytes, and a"
            + " Linux terminal cuts a line at 4,095 bytes; if it was longer,"
            + " save it from an editor";
    private static final String UNITS = "\n1 1\n1\nA\n";

    private InputTests() {
    }

    static void addTo(TestGroup tests) {
        Example.forms().forEach((name, input) -> tests.add(name, () -> {
            Launcher.solver(input).expectAnswer(Example.ANSWER);
            InJvm.trickle(input).expectAnswer(Example.ANSWER);
        }));
        for (String name : new String[] {"clean", "CR", "CRLF", "UTF-16LE"}) {
            tests.add("console: " + name,
                    () -> Launcher.console(Example.forms().get(name)).expectAnswer(Example.ANSWER));
        }
        tests.add("surplus data", () -> Launcher.solver(Example.INPUT + "\n1\nACAGCA\n")
                .expectWarning(Example.ANSWER, "line 8, column 1: ignored \"1\"" + SURPLUS));
        tests.add("surplus data beyond the buffer", () ->
                Launcher.solver(Example.INPUT + Text.repeat("\n", 20_000) + "end").expectWarning(
                        Example.ANSWER, "line 20007, column 1: ignored \"end\"" + SURPLUS));
        tests.add("an unfinished surplus word on a console", () ->
                Launcher.console(Example.INPUT + "17\u00C2").expectWarning(
                        Example.ANSWER, "line 7, column 1: ignored \"17\\xC2\"" + SURPLUS));
        tests.add("a last unit split by a blank", () -> Launcher.solver("AGC\n1 2\n3\nAGC TA\n")
                .expectWarning("3 1\n", "line 4, column 5: ignored \"TA\"" + SURPLUS));
        addCutLines(tests);
        tests.add("the baseline reads each plain form, and misreads no other", () ->
                Example.forms().forEach(InputTests::verifyPlainReader));
    }

    private static void verifyPlainReader(String name, String input) {
        boolean plain = input.matches("[\\s\\w]+");
        try {
            Instance read = PlainReader.read(Text.stream(input));
            Check.equal(name, Example.INPUT, read.toString());
        } catch (IOException e) {
            Check.that(!plain, name + ": " + e.getMessage());
        }
    }

    private static void addCutLines(TestGroup tests) {
        String cut = Text.repeat("A", 4095);
        tests.add("only a line of exactly 4,095 characters or bytes may have been cut", () -> {
            expectCutAt("", 1, 4095);
            expectCutAt("\u00A0", 1, 4093, 4094);
            expectCutAt("\uFEFF", 1, 4092, 4095);
            expectCutAt("\uFEFF\u00A0", 1, 4090, 4093, 4094); // 4,093 was cut, then got its mark
            expectCutAt("\u00A0\uFEFF\u00A0", 1, 4088, 4093);
            expectCutAt("\uFEFF\u00A0\n", 2, 4095);
            expectCutAt("\uFEFF\n\uFEFF\u00A0", 2, 4090, 4094);
        });
        tests.add("two cut lines, the first with a space, draw one warning", () ->
                InJvm.call("AA\nA " + Text.repeat("A", 4093) + "\n" + cut + UNITS)
                        .expectWarning("8191 8191\n", "line 2" + CUT));
        tests.add("a cut line joins the error that it explains", () -> {
            InJvm.call(cut + "\n1 0\n1\nAA\n").expectError(1, "no plan .* 4094; line 1" + CUT);
            InJvm.call(cut).expectError(2, ".* the end of the input; line 1" + CUT);
        });
    }

    /** After these blanks, a T of just these lengths draws a warning about this line. */
    private static void expectCutAt(String blanks, int line, int... lengths) {
        for (int length = 4085; length <= 4098; length++) {
            boolean cut = Arrays.binarySearch(lengths, length) >= 0;
            String warning = cut ? "warning: line " + line + CUT + "\n" : "";
            String answer = length + " " + length + "\n";
            for (String end : new String[] {"\n", "\r", "\r\n"}) {
                String input = (blanks + Text.repeat("A", length) + UNITS).replace("\n", end);
                InJvm.call(Text.of(input.getBytes(StandardCharsets.UTF_8)))
                        .expect(0, answer, warning);
                if (input.startsWith("\uFEFF")) {
                    InJvm.call(Text.of(input.getBytes(StandardCharsets.UTF_16LE)))
                            .expect(0, answer, warning);
                }
            }
        }
    }
}
