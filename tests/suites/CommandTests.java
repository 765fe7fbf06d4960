import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/** The command line. */
final class CommandTests {
    private CommandTests() {
    }

    static void addTo(TestGroup tests) {
        tests.add("--plan", () ->
                Launcher.solver(Example.INPUT, "--plan").expectAnswer(Example.PLAN));
        tests.add("FILE is read", () -> Launcher.solver("", file()).expectAnswer(Example.ANSWER));
        tests.add("FILE --plan", () ->
                Launcher.solver("", file(), "--plan").expectAnswer(Example.PLAN));
        tests.add("- is stdin", () ->
                Launcher.solver(Example.INPUT, "-").expectAnswer(Example.ANSWER));
        tests.add("--help", CommandTests::help);
        tests.add("unknown option", () ->
                Launcher.solver("", "--plna").expectError(2, "unknown option --plna.*"));
        tests.add("two files", () ->
                Launcher.solver("", "a.in", "b.in").expectError(2, ".*b\\.in"));
        tests.add("missing file", () ->
                Launcher.solver("", "no-such.in").expectError(2, "cannot read .*no-such\\.in.*"));
        tests.add("a folder as FILE", () ->
                Launcher.solver("", ".").expectError(2, "cannot read .*"));
        tests.add("a line break in an argument", () ->
                InJvm.call("", "a\nb").expectError(2, "cannot read .*a\\?b.*"));
        tests.add("stdout cannot be written", CommandTests::closedOutput);
        tests.add("a call of run takes stdin, -, FILE and --help", CommandTests::eachWayToResult);
    }

    private static String file() throws Exception {
        return Text.write(Launcher.scratch().resolve("my input.txt"), Example.INPUT).toString();
    }

    private static void help() throws Exception {
        Result result = Launcher.solver("", "--help");
        result.expectStatus(0);
        Check.equal("stderr", "", result.err);
        Check.that(result.out.matches("(?s)Usage: .*\\[--plan] \\[FILE].*N Dmax.*"),
                "stdout: " + Check.show(result.out));
    }

    private static void closedOutput() {
        PrintStream out = new PrintStream(new ByteArrayOutputStream());
        out.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = InJvm.watched(Text.stream(Example.INPUT));
        int status = Main.run(new String[0], in, out, new PrintStream(err));
        new Result(status, "", Text.of(err.toByteArray()), 0)
                .expectError(2, "cannot write to standard output");
    }

    /**
     * The group "streams" sees a close of stdin only in a call of run. So this makes all four calls
     * before it checks any result, or a wrong answer would stop it short of a call that closes.
     */
    private static void eachWayToResult() throws Exception {
        Result fromStdin = InJvm.call(Example.INPUT);
        Result fromDash = InJvm.call(Example.INPUT, "-");
        Result fromFile = InJvm.call("", file());
        Result help = InJvm.call("", "--help");
        fromStdin.expectAnswer(Example.ANSWER);
        fromDash.expectAnswer(Example.ANSWER);
        fromFile.expectAnswer(Example.ANSWER);
        help.expectStatus(0);
    }
}
