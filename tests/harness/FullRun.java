import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** ./run-tests.sh: runs every suite, and releases the archive if all pass. */
final class FullRun {
    private static final String EARLY_END = "FAIL: the run ended before its summary, so there is no"
            + " archive to upload.\nUnless you stopped it, a likely cause is a System.exit in"
            + " Main.java outside main.";
    private static final Pattern HALT_CALL =
            Pattern.compile("(?m)^[^/*\r\n]*\\.halt\\("); // not after // or a comment's *

    private final ExecutorService pool =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final List<TestGroup> groups = new ArrayList<>();
    private boolean summarized;
    private int status = 1; // until the summary says that all tests passed

    private FullRun() {
    }

    /** The one argument is the project's folder. */
    public static void main(String[] args) {
        FullRun run = new FullRun();
        Runtime.getRuntime().addShutdownHook(new Thread(run::end));
        try {
            run.testAndPack(Paths.get(args[0]));
        } catch (Exception | Error e) {
            e.printStackTrace();
        } finally {
            System.exit(run.status); // or the pool's threads would keep the JVM alive
        }
    }

    /** Ends every run, also one that Ctrl-C cuts short, or a solver's System.exit in this JVM. */
    private synchronized void end() {
        System.out.close(); // or the tests whose processes end next would be reported as failed
        if (!summarized) {
            System.err.println(EARLY_END);
        }
        Processes.haltAll(status);
    }

    private void testAndPack(Path project) throws Exception {
        Path source = project.resolve("Main.java");
        refuseHalt(source);
        Path cases = project.resolve("tests/cases");
        Path archive = Submission.pack(source, Launcher.scratch());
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

        for (TestGroup group : groups) {
            if (!group.finish()) {
                System.out.println("A hang ends the run: the rest of the tests were not finished");
                break;
            }
        }
        summarize(project, archive);
    }

    /** Runtime.halt would skip end, so it is refused above main, which is the last method. */
    private static void refuseHalt(Path source) throws IOException {
        String aboveMain = Text.read(source).split("void\\s+main\\s*\\(")[0];
        if (HALT_CALL.matcher(aboveMain).find()) {
            System.err.println("FAIL: Runtime.halt, like System.exit, may be called only in main.");
            System.exit(1);
        }
    }

    /** It shares its lock with end, so the archive, the summary and the status always agree. */
    private synchronized void summarize(Path project, Path archive) throws IOException {
        int passed = groups.stream().mapToInt(TestGroup::passed).sum();
        int failed = groups.stream().mapToInt(TestGroup::failed).sum();
        if (failed == 0) {
            Path released = project.resolve("build/submission.zip");
            // A run beside this one may have left its own archive in the meantime.
            Files.move(archive, released, StandardCopyOption.REPLACE_EXISTING);
            System.out.println("The archive to upload is " + released.toRealPath());
            status = 0;
        } else {
            System.out.println("There is no archive to upload until all tests pass");
        }
        System.out.println(passed + " passed, " + failed + " failed");
        summarized = true;
    }

    private TestGroup group(String title) {
        TestGroup group = new TestGroup(title, pool);
        groups.add(group);
        return group;
    }
}
