import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;

/** The command line. */
final class CommandTests {
    private static final String PLAN = "7 2\nfrom\tto\tunit\tcost\tletters\n"
            + "1\t2\t1\t3\tACc\n3\t6\t2\t4\tAGCtA\n";

    private CommandTests() {
    }

    static void addTo(Suite suite) {
        suite.add("--plan", () -> Launcher.solver(InputTests.CLEAN, "--plan").expectAnswer(PLAN));
        suite.add("--plan is repeatable among ties", () -> {
            String input = Families.generate(2).get("d100-equal-cost").toString();
            Launcher.solver(input, "--plan").expectAnswer(Launcher.call(input, "--plan").out);
        });
        suite.add("FILE", () -> Launcher.solver("", file()).expectAnswer(InputTests.ANSWER));
        suite.add("FILE --plan", () -> Launcher.solver("", file(), "--plan").expectAnswer(PLAN));
        suite.add("- is stdin", () ->
                Launcher.solver(InputTests.CLEAN, "-").expectAnswer(InputTests.ANSWER));
        suite.add("--help", CommandTests::help);
        suite.add("unknown option", () ->
                Launcher.solver("", "--plna").expectError(2, "unknown option --plna.*"));
        suite.add("two files", () ->
                Launcher.solver("", "a.in", "b.in").expectError(2, ".*b\\.in"));
        suite.add("missing file", () ->
                Launcher.solver("", "no-such.in").expectError(2, "cannot read .*no-such\\.in.*"));
        suite.add("a folder as FILE", () ->
                Launcher.solver("", ".").expectError(2, "cannot read .*"));
        suite.add("a line break in an argument", () ->
                Launcher.call("", "a\nb").expectError(2, "cannot read .*a\\?b.*"));
        suite.add("stdout cannot be written", CommandTests::closedOutput);
    }

    private static String file() throws Exception {
        return Files.write(Launcher.scratch().resolve("my input.txt"),
                Launcher.bytes(InputTests.CLEAN)).toString();
    }

    private static void help() throws Exception {
        Result result = Launcher.solver("", "--help");
        result.expectStatus(0);
        Check.equal("stderr", "", result.err);
        Check.that(result.out.matches("(?s)Usage: .*\\[--plan] \\[FILE].*N Dmax.*"), result.out);
    }

    private static void closedOutput() {
        PrintStream out = new PrintStream(new ByteArrayOutputStream());
        out.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayInputStream in = new ByteArrayInputStream(Launcher.bytes(InputTests.CLEAN));
        int status = Main.run(new String[0], in, out, new PrintStream(err));
        new Result(status, "", err.toString()).expectError(2, "cannot write to standard output");
    }
}
