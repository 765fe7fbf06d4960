import java.nio.file.Files;
import java.nio.file.Path;

/** The test runner on a student's folders. */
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
}
