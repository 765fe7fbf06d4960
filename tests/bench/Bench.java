import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** tests/bench.sh: times whole processes and prints a Markdown table. */
final class Bench {
    private static final int ROUNDS = 31;
    private static final String ROW = "| %-16s | %8s | %12s | %8s | %13s |%n";

    private Bench() {
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            List<Path> inputs = Cases.inputs(args.length > 0 ? Paths.get(args[0]) : generate());
            System.out.println("Java " + System.getProperty("java.version") + ", "
                    + Runtime.getRuntime().availableProcessors() + " cores, median of " + ROUNDS
                    + " rounds; +ms is the time above the floor\n");
            System.out.printf(ROW,
                    "Workload", "Floor ms", "Baseline +ms", "Main +ms", "Main/baseline");
            System.out.printf(ROW, "---", "--:", "--:", "--:", "--:");
            for (Path input : inputs) {
                measure(input);
            }
        } catch (IOException | InvalidPathException | AssertionError e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
    }

    private static Path generate() throws IOException {
        Path folder = Launcher.scratch();
        Map<String, Instance> workloads = Families.generate(2019);
        workloads.put("small", Families.small(2019));
        for (Map.Entry<String, Instance> workload : workloads.entrySet()) {
            Text.write(folder.resolve(workload.getKey() + ".in"), workload.getValue().toString());
        }
        return folder;
    }

    /** Each round has its own floor, so that a slow spell of the machine hits all three alike. */
    private static void measure(Path input) throws IOException, InterruptedException {
        requireReadable(input);
        // A process can be given only a file whose name Java can decode.
        Path copy = Files.copy(input, Launcher.scratch().resolve("in"));
        double[] floor = new double[ROUNDS];
        double[] baseline = new double[ROUNDS];
        double[] main = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            floor[round] = run("Floor", input, copy).millis;
            Result expected = run("Baseline", input, copy);
            Result actual = run("Main", input, copy);
            Check.equal(Cases.name(input) + ": Main differs from the baseline",
                    expected.out.trim(), actual.out.trim());
            baseline[round] = expected.millis - floor[round];
            main[round] = actual.millis - floor[round];
        }
        System.out.printf(ROW, Cases.name(input), median(floor), median(baseline), median(main),
                median(baseline) <= 0 ? "-" : String.format(Locale.ROOT, "%.1f",
                        (double) median(main) / median(baseline)));
    }

    private static void requireReadable(Path input) throws IOException {
        try (InputStream source = Files.newInputStream(input)) {
            PlainReader.read(source);
        } catch (IOException e) {
            throw new IOException("the baseline cannot read " + input + ": " + e.getMessage(), e);
        }
    }

    private static Result run(String program, Path input, Path copy)
            throws IOException, InterruptedException {
        Result result = Launcher.java(copy, "-cp", Launcher.CLASSES, program);
        Check.that(result.status == 0, Cases.name(input) + ": " + program + " gave "
                + result.statusInWords() + result.stderrNote());
        return result;
    }

    private static long median(double[] millis) {
        Arrays.sort(millis);
        return Math.round(millis[ROUNDS / 2]);
    }
}
