import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What ./run-tests.sh DIR says about a student's folders. No test here runs Main. */
final class FolderRunTests {
    private static final String TIME = " +[1-9]\\d* ms  .*";

    private FolderRunTests() {
    }

    static void addTo(TestGroup tests) {
        tests.add("a line for each case in any letter case, and none for a hidden file",
                FolderRunTests::lines);
        tests.add("an empty folder runs no case", () -> expectRefused(Launcher.scratch()));
        tests.add("nor does a COMMAND with no -- before it", () ->
                expectRefused(Text.write(Launcher.scratch().resolve("a.out"), "")));
        tests.add("a right .out in every form", () -> {
            for (Map.Entry<String, String> form : Example.formsOf(Example.ANSWER).entrySet()) {
                Check.equal(form.getKey(), "none", complaint(form.getValue(), Example.ANSWER));
            }
        });
        tests.add("a wrong .out or a wrong output, with the difference shown",
                FolderRunTests::wrongOutput);
        tests.add("a long output is cut on both streams, and shown where it differs",
                FolderRunTests::longOutput);
        tests.add("COMMAND may print other blanks, and nothing else", FolderRunTests::otherBlanks);
        tests.add("COMMAND gets a case in every form as the judge gives it", () -> {
            for (Map.Entry<String, String> form : Example.forms().entrySet()) {
                Check.equal(form.getKey(), Example.INPUT, OwnSolver.asOnJudge(form.getValue()));
            }
        });
        tests.add("data after the last unit draw a hint in every form, and blanks do not", () -> {
            expectHint(Example.INPUT, false);
            expectHint(Example.INPUT.replace("2 1", "3 1"), false);
            expectHint(Example.INPUT.replace("2 1", "1 1"), true);
            expectHint(Example.INPUT.replace("2 1", "0 1"), true);
            expectHint(Example.INPUT.replace("AGCTA", "AGCT A"), true);
        });
    }

    private static void expectHint(String input, boolean hinted) throws IOException {
        for (Map.Entry<String, String> form : Example.formsOf(input).entrySet()) {
            Path file = Launcher.stdinFile(form.getValue());
            String report = Cases.withHint("why", file);
            Check.that(report.matches(hinted ? "why; .*last unit: N may be too small.*" : "why"),
                    Check.show(input) + ", " + form.getKey() + ": " + report);
            Check.equal("a hint is given once", report, Cases.withHint(report, file));
        }
    }

    private static void lines() throws Exception {
        Path folder = Launcher.scratch();
        addCase(folder, "right.in", "right.Out", "7 2\r\n");
        addCase(folder, "._right.in", "._right.out", "macOS's metadata");
        expectLines(run(folder), 0, "ok" + TIME + "right.in", "1 passed, 0 failed");
        addCase(folder, "miss.IN", "miss.OUT", "7 3\n");
        Text.write(folder.resolve("lone.in"), Example.INPUT);
        expectLines(run(folder), 1, "FAIL .*lone.in: .*lone.out is missing",
                "FAIL" + TIME + "miss.IN: expected \"7 3.n\", actual \"7 2.n\"",
                "ok" + TIME + "right.in", "1 passed, 2 failed");
    }

    private static void expectRefused(Path word) throws Exception {
        Path sound = addCase(Launcher.scratch(), "case.in", "case.out", Example.ANSWER).getParent();
        expectLines(run(sound, word, sound), 1,
                "FAIL .*" + word.getFileName() + ": not a folder with NAME.in files.* -- .*",
                "0 passed, 1 failed");
    }

    private static void otherBlanks() {
        for (String right : new String[] {"7 2", "7 2\r\n", " 7 \t2 \n", "\n7 2\n\n"}) {
            Check.equal(Check.show(right), Example.ANSWER, OwnSolver.tidy(right));
        }
        for (String wrong : new String[] {"", "72", "7\n2", "7 2 1", "7 2\n7 2", "P 7 2", "7 2\0",
            "7\u00A02", "07 2\n"}) {
            Check.equal(Check.show(wrong), wrong, OwnSolver.tidy(wrong));
        }
    }

    private static void wrongOutput() throws Exception {
        for (String broken : new String[] {"72", "7 2 1", "", "7", "7 -2"}) {
            Check.equal("complaint",
                    "case.out should hold two numbers, but holds \"" + broken + "\"",
                    complaint(broken, broken + "\n"));
        }
        for (String wrong : new String[] {"2 7", "70 2"}) {
            Check.equal("complaint", "expected \"" + wrong + "\\n\", actual \"7 2\\n\"",
                    complaint(wrong, Example.ANSWER));
        }
        expectShown("", "");
        expectShown("7 2", "7 2");
        expectShown("7 2\n\n", "7 2\\n\\n");
        expectShown("7 2\r" + System.lineSeparator(), "7 2\\r\\n");
        expectShown("7 2\\n", "7 2\\\\n");
        expectShown("7\t2\0\n", "7\\t2\\u0000\\n");
        expectShown("7\\t2\n", "7\\\\t2\\n");
        expectShown("\uFEFF7\u00A02\u007F\u009B\n", "\\uFEFF7\\u00A02\\u007F\\u009B\\n");
        String visible = "Na\u010Dteno \u0160 \u221E \uD83D\uDE00"; // Czech, infinity and a smiley
        expectShown(visible, visible);
        Check.equal("complaint", "expected one line that matches x, found \"error: x\"",
                Check.complaint(() -> new Result(2, "", "error: x", 0).expectError(2, "x")));
    }

    private static void longOutput() throws Exception {
        String noise = Text.repeat("7", 20_000);
        Result result = new Result(0, "7 3\n" + noise, noise, 0);
        String complaint = Check.complaint(() -> Cases.verify(Example.ANSWER, result));
        ReportTests.expectCut(complaint);
        Check.that(complaint.startsWith("expected \"7 2\\n\", actual \"7 3\\n7"), complaint);
    }

    private static void expectShown(String output, String shown) throws Exception {
        Check.equal("complaint", "expected \"7 2\\n\", actual \"" + shown + "\"",
                complaint(Example.ANSWER, Text.of(output.getBytes(StandardCharsets.UTF_8))));
    }

    private static Path addCase(Path folder, String in, String out, String answer)
            throws IOException {
        Text.write(folder.resolve(out), answer);
        return Text.write(folder.resolve(in), Example.INPUT);
    }

    private static String complaint(String answer, String output) throws Exception {
        Path input = addCase(Launcher.scratch(), "case.in", "case.out", answer);
        Result result = new Result(0, output, "", 0);
        return Check.complaint(() -> Cases.verify(Cases.answer(input), result));
    }

    /** Judges a stand-in, which gives the example's answer in the time of a real process. */
    private static Result run(Path... folders) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FolderRun.Solver solver = input -> {
            Check.equal("the solver's input", Example.INPUT, input);
            Result timed = Launcher.java(Launcher.stdinFile(input), "-version");
            return new Result(0, Example.ANSWER, "", timed.millis);
        };
        int status = new FolderRun(new PrintStream(out), solver)
                .run(Stream.of(folders).map(Path::toString).collect(Collectors.toList()));
        return new Result(status, Text.of(out.toByteArray()), "", 0);
    }

    private static void expectLines(Result result, int status, String... patterns) {
        // (?d) lets a dot match any byte of a path but \n.
        Check.that(result.out.matches("(?d)" + String.join("\n", patterns) + "\n"), result.out);
        result.expectStatus(status);
    }
}
