import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts Main, javac and other Java programs as processes. */
final class Launcher {
    static final String CLASSES = System.getProperty("java.class.path");
    private static final String JAVA =
            Paths.get(System.getProperty("java.home"), "bin", "java").toString();
    private static final int HANG_SECONDS = 60;

    private Launcher() {
    }

    /** A new folder for a test's files, among the classes, which go when the run ends. */
    static Path scratch() throws IOException {
        return Files.createTempDirectory(Paths.get(CLASSES), "scratch");
    }

    /** A new file that holds the input, for a process to read. */
    static Path stdinFile(String input) throws IOException {
        return Text.write(scratch().resolve("in"), input);
    }

    /** Tells run-tests.sh that Java has started the tests: before this, no end is the solver's. */
    static void markStart() throws IOException {
        Text.write(Paths.get(CLASSES, "started"), "");
    }

    /** Runs Main as a process whose stdin is a file. */
    static Result solver(String input, String... args) throws IOException, InterruptedException {
        return runMain(input, args);
    }

    /** Runs Main as a process with a heap limit, such as -Xmx32m. */
    static Result solveIn(String heap, Instance instance, String... args)
            throws IOException, InterruptedException {
        return runMain(instance.toString(), args, heap);
    }

    /** Runs Main as a process whose stdin is a pipe that stays open, as a console does. */
    static Result console(String typed) throws IOException, InterruptedException {
        return run(new ProcessBuilder(JAVA, "-cp", CLASSES, "Main"), typed);
    }

    private static Result runMain(String input, String[] args, String... jvmFlags)
            throws IOException, InterruptedException {
        String[] words = Stream.of(jvmFlags, new String[] {"-cp", CLASSES, "Main"}, args)
                .flatMap(Arrays::stream).toArray(String[]::new);
        return java(stdinFile(input), words);
    }

    /** Runs the java command with a file as its stdin. */
    static Result java(Path input, String... words) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(JAVA).redirectInput(input.toFile());
        command.command().addAll(Arrays.asList(words));
        return run(command, "");
    }

    /** Compiles a file with the javac on PATH. Spaces separate the flags. */
    static Result javac(Path source, String flags) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("javac", "-cp", CLASSES, source.toString());
        command.command().addAll(Arrays.asList(flags.split(" ")));
        return run(command, "");
    }

    /** Runs a command without the environment's Java options, which it would echo on stderr. */
    private static Result run(ProcessBuilder command, String typed)
            throws IOException, InterruptedException {
        Path folder = scratch();
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        command.redirectOutput(out.toFile()).redirectError(err.toFile()).environment().keySet()
                .removeAll(Arrays.asList("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        long start = System.nanoTime();
        Process process = Processes.start(command);
        try (OutputStream keyboard = process.getOutputStream()) {
            keyboard.write(Text.bytes(typed));
            keyboard.flush();
            double millis = await(process, start);
            return new Result(process.exitValue(), Text.read(out), Text.read(err), millis);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Waits for the process up to the time limit, and returns the milliseconds since its start. */
    static double await(Process process, long startNanos) throws InterruptedException {
        boolean ended = process.waitFor(HANG_SECONDS, TimeUnit.SECONDS);
        double millis = (System.nanoTime() - startNanos) / 1e6;
        Processes.stallIfEnding();
        if (!ended) {
            throw new Hang(millis, "the process hangs");
        }
        return millis;
    }
}
