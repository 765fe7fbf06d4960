import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;

/** ./run-tests.sh DIR...: runs the cases one at a time, so that their times mean something. */
final class FolderRun {
    private static final String UNDECODABLE =
            "Java cannot decode this name; rename it, or use a UTF-8 locale";

    private final PrintStream out;
    private int passed;
    private int failed;

    FolderRun(PrintStream out) {
        this.out = out;
    }

    public static void main(String[] folders) throws IOException, InterruptedException {
        Launcher.markStart();
        System.exit(new FolderRun(System.out).run(folders));
    }

    /** Prints a line for each case and a summary, and returns the exit status. */
    int run(String... folders) throws InterruptedException {
        for (String folder : folders) {
            runFolder(folder);
        }
        out.println(passed + " passed, " + failed + " failed");
        return failed == 0 ? 0 : 1;
    }

    private void runFolder(String folder) throws InterruptedException {
        try {
            for (Path input : Cases.inputs(Paths.get(folder))) {
                runCase(input);
            }
        } catch (InvalidPathException e) {
            fail(folder, UNDECODABLE);
        } catch (IOException e) {
            // Java puts U+FFFD for the bytes of an argument that it cannot decode.
            fail(folder, folder.contains("\uFFFD") ? UNDECODABLE : e.getMessage());
        }
    }

    private void runCase(Path input) throws InterruptedException {
        double millis = 0;
        try {
            Result result = Launcher.solver(Text.read(input));
            millis = result.millis;
            Cases.verify(input, result);
            passed++;
            out.println("ok   " + label(millis, input));
        } catch (InvalidPathException e) {
            fail(label(millis, input), UNDECODABLE);
        } catch (IOException e) {
            fail(label(millis, input), "cannot read the case: " + e.getMessage());
        } catch (Hang e) {
            fail(label(e.millis, input), e.getMessage());
        } catch (AssertionError e) {
            fail(label(millis, input), e.getMessage());
        }
    }

    private static String label(double millis, Path input) {
        return String.format(Locale.ROOT, "%5d ms  %s", Math.round(millis), input);
    }

    private void fail(String what, String reason) {
        failed++;
        out.println("FAIL " + what + ": " + reason.trim().replace('\n', ' '));
    }
}
