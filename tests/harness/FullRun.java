import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** ./run-tests.sh: runs every suite, and releases the archive if all pass. */
final class FullRun {
    // No solver would exit with these, so the script takes any other status for an early end.
    private static final int PASSED = 83;
    private static final int FAILED = 84;

    // Both real streams must be taken before they are replaced, or the report would be lost.
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final StrayPrints strayPrints = new StrayPrints();
    private final List<TestGroup> groups = new ArrayList<>();
    private final TestGroup caseTests = group("cases");

    /** The one argument is the project's folder. */
    public static void main(String[] args) {
        FullRun run = new FullRun();
        run.strayPrints.replaceSystemStreams();
        try {
            System.exit(run.testAndPack(Paths.get(args[0])));
        } catch (Exception | Error e) {
            e.printStackTrace(run.err);
            System.exit(1); // or the tests' threads would keep the JVM alive
        }
    }

    private int testAndPack(Path project) throws Exception {
        Path compiled = Paths.get(Launcher.CLASSES, "copy", "Main.java"); // see run-tests.sh
        Path archive = Submission.pack(compiled, Launcher.scratch());
        CaseTests.addTo(caseTests, project.resolve("tests/cases"));
        Launcher.markStart(); // only the later suites call the solver in this JVM
        ChoiceTests.addTo(group("choices"));
        AnswerTests.addTo(group("answers"));
        TieTests.addTo(group("ties"));
        InputTests.addTo(group("input"));
        ErrorTests.addTo(group("errors"));
        LimitTests.addTo(group("limits"));
        CommandTests.addTo(group("command line"));
        FuzzTests.addTo(group("fuzzed input"));
        FolderRunTests.addTo(group("folder run"));
        ReportTests.addTo(group("report"));
        ArchiveTests.addTo(group("archive"), archive);

        for (TestGroup group : groups) {
            if (!group.finish(out)) {
                out.println("An exceeded limit ends the run: the other tests were not finished");
                return summarize(project, archive);
            }
        }
        TestGroup last = group("streams"); // only now, since a test starts as it is added
        // The prints come first, since only a group's first failure can show a quote.
        last.add("use the streams that run is given, and not System.out or System.err",
                strayPrints::expectNone);
        last.add("close neither `in` nor a Scanner or Reader on it", InJvm::expectInputLeftOpen);
        last.finish(out);
        return summarize(project, archive);
    }

    private int summarize(Path project, Path archive) throws IOException {
        int passed = groups.stream().mapToInt(group -> group.passed).sum();
        int failed = groups.stream().mapToInt(group -> group.failed).sum();
        if (!ArchiveTests.CAVEAT.isEmpty()) {
            out.println(ArchiveTests.CAVEAT);
        }
        if (failed == 0) {
            Path released = project.resolve("build/submission.zip");
            // A run beside this one may have left its own archive in the meantime.
            Files.move(archive, released, StandardCopyOption.REPLACE_EXISTING);
            out.println("The archive to upload is " + released.toRealPath());
        } else {
            out.println("There is no archive to upload until all tests pass");
        }
        if (failed > 0 && caseTests.failed == 0) {
            out.println("The cases pass, so Main.java may have a bug that they miss, or break"
                    + " a rule under \"Editing Main.java\" in tests/README.md");
        }
        out.println(passed + " passed, " + failed + " failed");
        return failed == 0 ? PASSED : FAILED;
    }

    private TestGroup group(String title) {
        TestGroup group = new TestGroup(title);
        groups.add(group);
        return group;
    }
}
