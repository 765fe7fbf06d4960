import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;

/** The entry point behind run-tests.sh. Arguments: the project's folder, then any case folders. */
final class RunTests {
    private RunTests() {
    }

    public static void main(String[] args) throws Exception {
        Suite suite = new Suite();
        int failed;
        if (args.length > 1) {
            for (int i = 1; i < args.length; i++) {
                Cases.addTo(suite, Paths.get(args[i]));
            }
            failed = suite.finish();
        } else {
            failed = testAndPack(suite, Paths.get(args[0]));
        }
        System.out.println((suite.size() - failed) + " passed, " + failed + " failed");
        System.exit(failed == 0 ? 0 : 1);
    }

    /** Runs the project's own tests, releases the archive if all pass, and counts failures. */
    private static int testAndPack(Suite suite, Path project) throws Exception {
        Path cases = project.resolve("tests/cases");
        Path archive = Submission.pack(project.resolve("Main.java"));
        Cases.addTo(suite, cases);
        SolverTests.addTo(suite);
        InputTests.addTo(suite);
        ErrorTests.addTo(suite);
        LimitTests.addTo(suite);
        CommandTests.addTo(suite);
        MutationTests.addTo(suite);
        PlanCheckerTests.addTo(suite);
        RunnerTests.addTo(suite, project);
        suite.add("the archive", () -> Submission.verify(archive, cases));
        int failed = suite.finish();
        if (failed == 0) {
            Path released = Files.move(archive, project.resolve("build/submission.zip"));
            System.out.println("The archive to upload is " + released);
        }
        return failed;
    }
}
