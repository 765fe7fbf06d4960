import java.nio.file.Files;
import java.nio.file.Path;

/** The test runner on a student's folders, and the plan checker on wrong plans. */
final class RunnerTests {
    private RunnerTests() {
    }

    static void addTo(Suite suite, Path project) {
        suite.add("runner: a miss, a lone .in and other line ends", () -> {
            Path folder = Launcher.scratch();
            addCase(folder, "crlf", "7 2\r\n");
            addCase(folder, "bare", "7 2");
            addCase(folder, "miss", "7 3\n");
            Files.write(folder.resolve("lone.in"), Launcher.bytes(InputTests.CLEAN));
            expectRed(project, folder,
                    "lone.out is missing.*expected: .7 3.*actual: +.7 2.*2 passed, 2 failed");
        });
        suite.add("runner: no cases", () ->
                expectRed(project, Launcher.scratch(), "not a folder with.*0 passed, 1 failed"));
        suite.add("checker: wrong plans", () -> {
            expectRejected("4 1", "1\t2\t1\t4\tAcgT", "too many deletions");
            expectRejected("3 1", "1\t3\t1\t3\tACgT", "the pieces joined");
            expectRejected("4 1", "1\t2\t2\t4\tAT", "row");
            expectRejected("5 2", "1\t2\t2\t5\tAT", "P and U");
            expectRejected("2 1", "1\t2\t1\t2\tAT", "unit");
        });
    }

    private static void addCase(Path folder, String name, String answer) throws Exception {
        Files.write(folder.resolve(name + ".in"), Launcher.bytes(InputTests.CLEAN));
        Files.write(folder.resolve(name + ".out"), Launcher.bytes(answer));
    }

    private static void expectRed(Path project, Path folder, String pattern) throws Exception {
        Result result = Launcher.java("", "-cp", Launcher.CLASSES, "RunTests",
                project.toString(), folder.toString());
        result.expectStatus(1);
        Check.that(result.out.matches("(?s)FAIL .*" + pattern + "\\s+"), result.out);
    }

    private static void expectRejected(String answer, String row, String reason) {
        Instance instance = new Instance("AT", 1).add(2, "ACGT").add(5, "AT");
        String complaint = "none";
        try {
            PlanChecker.check(instance, answer + "\nfrom\tto\tunit\tcost\tletters\n" + row + "\n");
        } catch (AssertionError e) {
            complaint = e.getMessage();
        }
        Check.that(complaint.startsWith(reason), "complaint about " + row + ": " + complaint);
    }
}
