import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;

/** ./run-tests.sh DIR...: runs the cases one at a time, so that their times mean something. */
final class FolderRun {
    private static final String UNDECODABLE =
            "Java cannot decode this name; rename it, or use a UTF-8 locale";

    private int passed;
    private int failed;

    private FolderRun() {
    }

    public static void main(String[] folders) throws InterruptedException {
        FolderRun run = new FolderRun();
        for (String folder : folders) {
            run.runFolder(folder);
        }
        System.out.println(run.passed + " passed, " + run.failed + " failed");
        System.exit(run.failed == 0 ? 0 : 1);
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
        long millis = 0;
        try {
            Result result = Launcher.solver(Text.read(input));
            millis = Math.round(result.millis);
            Cases.verify(input, result);
            passed++;
            System.out.println("ok   " + label(millis, input));
        } catch (InvalidPathException e) {
            fail(label(millis, input), UNDECODABLE);
        } catch (IOException e) {
            fail(label(millis, input), "cannot read the case: " + e.getMessage());
        } catch (AssertionError e) {
            fail(label(millis, input), e.getMessage());
        }
    }

    private static String label(long millis, Path input) {
        return String.format(Locale.ROOT, "%5d ms  %s", millis, input);
    }

    private void fail(String what, String reason) {
        failed++;
        System.out.println("FAIL " + what + ": " + reason.trim().replace('\n', ' '));
    }
}
