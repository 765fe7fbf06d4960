import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Input as people save and paste it gives the answer of the clean file. */
final class InputTests {
    private static final String SURPLUS = " and the rest after the last unit; is N too small,"
            + " or is the last unit split by a blank?";
    private static final String CUT = ": it has exactly 4,095 characters, where a Linux terminal"
            + " cuts a line; if it was longer, save it from an editor";

    private InputTests() {
    }

    static void addTo(TestGroup tests) {
        Example.forms().forEach((name, input) -> tests.add(name, () -> {
            Launcher.solver(input).expectAnswer(Example.ANSWER);
            Launcher.trickle(input).expectAnswer(Example.ANSWER);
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
            Instance read = PlainReader.read(new ByteArrayInputStream(Text.bytes(input)));
            Check.equal(name, Example.INPUT, read.toString());
        } catch (IOException e) {
            Check.that(!plain, name + ": " + e.getMessage());
        }
    }

    private static void addCutLines(TestGroup tests) {
        String cut = Text.repeat("A", 4095);
        String units = "\n1 1\n1\nA\n";
        tests.add("only a line of exactly 4,095 characters may have been cut", () -> {
            for (String end : new String[] {"\n", "\r", "\r\n"}) {
                for (int length : new int[] {4094, 4095, 4096}) {
                    String input = (Text.repeat("A", length) + units).replace("\n", end);
                    String warning = length == 4095 ? "warning: line 1" + CUT + "\n" : "";
                    Launcher.call(input).expect(0, length + " " + length + "\n", warning);
                    Launcher.call(Text.withMark(input, StandardCharsets.UTF_16LE))
                            .expect(0, length + " " + length + "\n", warning);
                }
            }
        });
        tests.add("two cut lines, the first with a space, draw one warning", () ->
                Launcher.call("AA\nA " + Text.repeat("A", 4093) + "\n" + cut + units)
                        .expectWarning("8191 8191\n", "line 2" + CUT));
        tests.add("a cut line joins the error that it explains", () -> {
            Launcher.call(cut + "\n1 0\n1\nAA\n").expectError(1, "no plan .* 4094; line 1" + CUT);
            Launcher.call(cut).expectError(2, ".* the end of the input; line 1" + CUT);
        });
    }
}
