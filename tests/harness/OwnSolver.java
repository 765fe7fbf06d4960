import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The COMMAND after --. It gets the caller's folder and environment, as it would at a prompt. */
final class OwnSolver implements FolderRun.Solver {
    private static final String TWO_NUMBERS = "\\A\\s*(\\d+)[ \t]+(\\d+)\\s*\\z";
    private static final int QUOTED = 40; // characters of an output that is too long

    private final List<String> command;

    /** COMMAND cannot be started, so no case can be judged. */
    static final class NoStart extends Exception {
        private static final long serialVersionUID = 1;

        NoStart(List<String> command, String reason) {
            super("cannot start \"" + String.join("\" \"", command) + "\": " + reason);
        }
    }

    OwnSolver(List<String> command) {
        this.command = command;
    }

    /** Rewrites a line of two numbers as our solver prints it, and leaves any other output. */
    static String tidy(String output) {
        return output.replaceFirst(TWO_NUMBERS, "$1 $2\n");
    }

    @Override
    public Result solve(String input) throws IOException, InterruptedException, NoStart {
        Path file = Launcher.stdinFile(input);
        long start = System.nanoTime();
        Process process = start(file);
        try {
            Capture out = new Capture(process, process.getInputStream());
            Capture err = new Capture(process, process.getErrorStream());
            double millis = Launcher.await(process, start);
            String output = withinLimit("stdout", out, millis);
            String errors = withinLimit("stderr", err, millis);
            return new Result(process.exitValue(), tidy(output), errors, millis);
        } finally {
            process.destroyForcibly();
        }
    }

    private Process start(Path input) throws InterruptedException, NoStart {
        if (command.stream().anyMatch(FolderRun::isUndecodable)) {
            throw new NoStart(command, FolderRun.UNDECODABLE);
        }
        try {
            return Processes.start(new ProcessBuilder(command).redirectInput(input.toFile()));
        } catch (IOException e) {
            throw new NoStart(command, e.getCause().getMessage().trim()
                    + ". Check the program's name, and do not quote COMMAND as a whole");
        }
    }

    private static String withinLimit(String stream, Capture capture, double millis)
            throws InterruptedException {
        String text = capture.text();
        if (capture.overflowed()) {
            throw new Hang(millis, "it prints more than " + Capture.LIMIT_MB + " MB on " + stream
                    + ", starting with " + Check.show(text.substring(0, QUOTED)));
        }
        return text;
    }
}
