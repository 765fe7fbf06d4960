import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** ./run-tests.sh: runs every suite, and releases the archive if all pass. */
final class FullRun {
    private final ExecutorService pool =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final List<TestGroup> groups = new ArrayList<>();

    private FullRun() {
    }

    /** The one argument is the project's folder. */
    public static void main(String[] args) throws Exception {
        FullRun run = new FullRun();
        boolean passed;
        try {
            passed = run.testAndPack(Paths.get(args[0]));
        } finally {
            run.pool.shutdownNow(); // or its threads would outlive an exception
        }
        System.exit(passed ? 0 : 1);
    }

    private boolean testAndPack(Path project) throws Exception {
        Path cases = project.resolve("tests/cases");
        Path archive = Submission.pack(project.resolve("Main.java"), Launcher.scratch());
        CaseTests.addTo(group("cases"), cases);
        ChoiceTests.addTo(group("choices"));
        AnswerTests.addTo(group("answers"));
        TieTests.addTo(group("ties"));
        InputTests.addTo(group("input"));
        ErrorTests.addTo(group("errors"));
        LimitTests.addTo(group("limits"));
        CommandTests.addTo(group("command line"));
        FuzzTests.addTo(group("fuzzed input"));
        PlanCheckerTests.addTo(group("plan checker"));
        FolderRunTests.addTo(group("folder run"));
        ArchiveTests.addTo(group("archive"), archive, cases);

        int total = 0;
        int failed = 0;
        for (TestGroup group : groups) {
            total += group.size();
            failed += group.finish();
        }
        if (failed == 0) {
            Path released = project.resolve("build/submission.zip");
            // A run beside this one may have left its own archive in the meantime.
            Files.move(archive, released, StandardCopyOption.REPLACE_EXISTING);
            System.out.println("The archive to upload is " + released.toRealPath());
        } else {
            System.out.println("There is no archive to upload until all tests pass");
        }
        System.out.println((total - failed) + " passed, " + failed + " failed");
        return failed == 0;
    }

    private TestGroup group(String title) {
        TestGroup group = new TestGroup(title, pool);
        groups.add(group);
        return group;
    }
}
