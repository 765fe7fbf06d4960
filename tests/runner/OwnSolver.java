import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The COMMAND after --. It gets the caller's folder and environment, as it would at a prompt. */
final class OwnSolver implements FolderRun.Solver {
    private static final String TWO_NUMBERS = "\\A\\s*(\\d+)[ \t]+(\\d+)\\s*\\z";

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

    /** A case in any form that Main reads, as the judge would give it. */
    static String asOnJudge(String input) throws IOException {
        return PlainReader.read(Text.stream(Text.decode(input))).toString();
    }

    /** Rewrites a line of two numbers as our solver prints it, and leaves any other output. */
    static String tidy(String output) {
        return output.replaceFirst(TWO_NUMBERS, "$1 $2\n");
    }

    @Override
    public Result solve(String input) throws IOException, InterruptedException, NoStart {
        Result result = run(Launcher.stdinFile(asOnJudge(input)));
        return new Result(result.status, tidy(result.out), result.err, result.millis);
    }

    private Result run(Path input) throws InterruptedException, NoStart {
        if (command.stream().anyMatch(FolderRun::isUndecodable)) {
            throw new NoStart(command, FolderRun.UNDECODABLE);
        }
        try {
            ProcessBuilder process = new ProcessBuilder(command).redirectInput(input.toFile());
            return Processes.run(process, "", Processes.LIMIT_MB);
        } catch (IOException e) { // with nothing to type, only the start can throw this
            throw new NoStart(command, e.getCause().getMessage().trim()
                    + ". Check the program's name and its run bit, write ./ before a program in"
                    + " this folder, and do not quote COMMAND as a whole");
        }
    }
}
