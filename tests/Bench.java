import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The entry point behind bench.sh: times whole processes and prints a Markdown table. */
final class Bench {
    private static final String[] PROGRAMS = {"Floor", "Baseline", "Main"};
    private static final int RUNS = 31;
    private static final String ROW = "| %-16s | %8s | %11s | %7s | %14s | %10s |%n";

    private Bench() {
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Launcher.scratch();
        List<Path> inputs = Cases.inputs(args.length > 0 ? Paths.get(args[0]) : generate(scratch));
        if (inputs.isEmpty()) {
            stop(args[0] + " is not a folder with .in files");
        }
        System.out.println("Java " + System.getProperty("java.version") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, median of " + RUNS + "\n");
        System.out.printf(ROW,
                "Workload", "Floor ms", "Baseline ms", "Main ms", "Baseline/floor", "Main/floor");
        System.out.printf(ROW, "---", "--:", "--:", "--:", "--:", "--:");
        for (Path input : inputs) {
            double[] ms = medians(input, scratch);
            System.out.printf(ROW, input.getFileName().toString().replaceAll("\\.in$", ""),
                    Math.round(ms[0]), Math.round(ms[1]), Math.round(ms[2]),
                    ratio(ms[1], ms[0]), ratio(ms[2], ms[0]));
        }
    }

    private static String ratio(double time, double floor) {
        return String.format(Locale.ROOT, "%.2fx", time / floor);
    }

    private static Path generate(Path folder) throws IOException {
        Map<String, Instance> workloads = Families.generate(2019);
        workloads.put("small", Families.small(2019));
        for (Map.Entry<String, Instance> workload : workloads.entrySet()) {
            Files.write(folder.resolve(workload.getKey() + ".in"),
                    Launcher.bytes(workload.getValue().toString()));
        }
        return folder;
    }

    /** The programs take turns, so that a slow spell of the machine hits all three alike. */
    private static double[] medians(Path input, Path scratch)
            throws IOException, InterruptedException {
        double[][] times = new double[PROGRAMS.length][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int p = 0; p < PROGRAMS.length; p++) {
                times[p][run] = milliseconds(PROGRAMS[p], input, scratch.resolve(PROGRAMS[p]));
            }
            String baseline = Launcher.read(scratch.resolve("Baseline")).trim();
            String main = Launcher.read(scratch.resolve("Main")).trim();
            if (!main.equals(baseline)) {
                stop(input + ": Main says " + main + ", the baseline " + baseline);
            }
        }
        double[] medians = new double[PROGRAMS.length];
        for (int p = 0; p < PROGRAMS.length; p++) {
            Arrays.sort(times[p]);
            medians[p] = times[p][RUNS / 2];
        }
        return medians;
    }

    private static double milliseconds(String program, Path input, Path output)
            throws IOException, InterruptedException {
        ProcessBuilder command = Launcher.plainJava("-cp", Launcher.CLASSES, program)
                .redirectInput(input.toFile()).redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        int status = command.start().waitFor();
        long elapsed = System.nanoTime() - start;
        if (status != 0) {
            stop(input + ": " + program + " exited with status " + status);
        }
        return elapsed / 1e6;
    }

    private static void stop(String reason) {
        System.err.println(reason);
        System.exit(1);
    }
}
