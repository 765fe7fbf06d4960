/** Input as people save and paste it gives the answer of the clean file. */
final class InputTests {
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
                .expect(0, Example.ANSWER, warning(8, "1")));
        tests.add("surplus data beyond the buffer", () ->
                Launcher.solver(Example.INPUT + Text.repeat("\n", 20_000) + "end")
                        .expect(0, Example.ANSWER, warning(20_007, "end")));
        tests.add("an unfinished surplus word on a console", () ->
                Launcher.console(Example.INPUT + "17\302")
                        .expect(0, Example.ANSWER, warning(7, "17\\xC2")));
        tests.add("a last unit split by a blank", () ->
                Launcher.solver("AGC\n1 2\n3\nAGC TA\n").expect(0, "3 1\n", warning(4, "TA")));
        tests.add("a file's line of 4,095 letters draws no warning", () ->
                Launcher.solver(Text.repeat("A", 4095) + "\n1 1\n1\nA\n")
                        .expectAnswer("4095 4095\n"));
    }

    private static String warning(int line, String word) {
        return "warning: line " + line + ": ignored \"" + word
                + "\" and the rest after the last unit; is N too small,"
                + " or is the last unit split by a blank?\n";
    }
}
