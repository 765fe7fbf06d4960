import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Folders of NAME.in and NAME.out pairs, run through the real process. */
final class Cases {
    private Cases() {
    }

    /** The folder's .in files by name; none if it is not a folder. */
    static List<Path> inputs(Path folder) {
        List<Path> inputs = new ArrayList<>();
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(".in"));
        for (File file : files == null ? new File[0] : files) {
            inputs.add(file.toPath());
        }
        Collections.sort(inputs);
        return inputs;
    }

    static void addTo(Suite suite, Path folder) {
        List<Path> inputs = inputs(folder);
        if (inputs.isEmpty()) {
            suite.add(folder.toString(), () -> {
                throw new AssertionError("not a folder with NAME.in and NAME.out files");
            });
        }
        for (Path input : inputs) {
            suite.add(input.toString(), () -> verify(input, Launcher.solver(Launcher.read(input))));
        }
    }

    /** Compares a result with the input's .out file, however that file ends its line. */
    static void verify(Path input, Result result) throws Exception {
        Path answer = Paths.get(input.toString().replaceAll("\\.in$", ".out"));
        Check.that(Files.exists(answer), answer + " is missing");
        String complaint = result.err.isEmpty() ? "" : "; stderr: " + result.err.trim();
        Check.equal("wrong output" + complaint, Launcher.read(answer).trim() + "\n", result.out);
        result.expectStatus(0);
    }
}
