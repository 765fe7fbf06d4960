import java.io.IOException;
import java.nio.file.Path;

/** The pairs in tests/cases, through the real process. */
final class CaseTests {
    private CaseTests() {
    }

    static void addTo(TestGroup tests, Path folder) throws IOException {
        for (Path input : Cases.inputs(folder)) {
            tests.add(input.getFileName().toString(),
                    () -> Cases.verify(Cases.answer(input), Launcher.solver(Text.read(input))));
        }
    }
}
