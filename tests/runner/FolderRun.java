import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * ./run-tests.sh DIR... [-- COMMAND [ARG...]]: runs the cases one at a time, so that their times
 * mean something.
 */
final class FolderRun {
    static final String UNDECODABLE =
            "Java cannot decode this name; rename it, or use a UTF-8 locale";

    private final PrintStream out;
    private final Solver solver;
    private int passed;
    private int failed;

    /** The program that is judged. */
    interface Solver {
        Result solve(String input) throws IOException, InterruptedException, OwnSolver.NoStart;
    }

    FolderRun(PrintStream out, Solver solver) {
        this.out = out;
        this.solver = solver;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Launcher.markStart();
        List<String> words = Arrays.asList(args);
        List<String> folders = words;
        Solver solver = FolderRun::runMain;
        int dashes = words.indexOf("--");
        if (dashes >= 0) {
            folders = words.subList(0, dashes);
            solver = new OwnSolver(words.subList(dashes + 1, words.size()));
        }
        System.exit(new FolderRun(System.out, solver).run(folders));
    }

    /** Main gets a case's bytes as they are. For its folder, see compile_solver in compile.sh. */
    private static Result runMain(String input) throws IOException, InterruptedException {
        String classes = Paths.get(Launcher.CLASSES, "solver").toString();
        return Launcher.java(Launcher.stdinFile(input), "-cp", classes, "Main");
    }

    /** Java puts U+FFFD for the bytes of an argument that it cannot decode. */
    static boolean isUndecodable(String argument) {
        return argument.contains("\uFFFD");
    }

    /** Prints a line for each case and a summary, and returns the exit status. */
    int run(List<String> folders) throws InterruptedException {
        try {
            for (Path input : findCases(folders)) {
                runCase(input);
            }
        } catch (OwnSolver.NoStart e) {
            fail("COMMAND", e.getMessage());
        }
        out.println(passed + " passed, " + failed + " failed");
        return failed == 0 ? 0 : 1;
    }

    /** The cases of all folders, or none after a word that is no folder of cases. */
    private List<Path> findCases(List<String> folders) {
        List<Path> inputs = new ArrayList<>();
        for (String folder : folders) {
            try {
                inputs.addAll(Cases.inputs(Paths.get(folder)));
            } catch (InvalidPathException | IOException e) {
                fail(folder, isUndecodable(folder) ? UNDECODABLE
                        : e.getMessage() + "; only words after -- are a COMMAND");
                return new ArrayList<>();
            }
        }
        return inputs;
    }

    private void runCase(Path input) throws InterruptedException, OwnSolver.NoStart {
        double millis = 0;
        try {
            String answer = Cases.answer(input);
            Result result = solver.solve(Text.read(input));
            millis = result.millis;
            Cases.verify(answer, result);
            passed++;
            out.println("ok   " + label(millis, input));
        } catch (InvalidPathException e) {
            fail(label(millis, input), UNDECODABLE);
        } catch (IOException e) {
            fail(label(millis, input), "cannot read the case: " + e.getMessage());
        } catch (LimitExceeded e) {
            fail(label(e.millis, input), Cases.withHint(e.getMessage(), input));
        } catch (AssertionError e) {
            fail(label(millis, input), Cases.withHint(e.getMessage(), input));
        }
    }

    private static String label(double millis, Path input) {
        return String.format(Locale.ROOT, "%5d ms  %s", Math.round(millis), input);
    }

    private void fail(String what, String reason) {
        failed++;
        out.println("FAIL " + what + ": " + reason.trim().replaceAll("[\n\t]", " "));
    }
}
