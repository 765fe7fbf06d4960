import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;

/** Starts Main, javac and other Java programs as processes. */
final class Launcher {
    static final String CLASSES = System.getProperty("java.class.path");
    private static final String JAVA =
            Paths.get(System.getProperty("java.home"), "bin", "java").toString();
    private static final int PLAN_LIMIT_MB = 33; // the largest plan in the tests has 32.6 MB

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

    /** Runs Main with a file as its stdin. */
    static Result solver(String input, String... args) throws IOException, InterruptedException {
        ProcessBuilder command = javaOn(stdinFile(input), "-cp", CLASSES, "Main");
        command.command().addAll(Arrays.asList(args));
        return run(command, "", Processes.LIMIT_MB);
    }

    /** Runs Main with a heap limit, such as -Xmx32m. */
    static Result solveIn(String heap, Instance instance) throws IOException, InterruptedException {
        return java(stdinFile(instance.toString()), heap, "-cp", CLASSES, "Main");
    }

    /** Runs Main --plan with a heap limit, and with room for a large plan. */
    static Result planIn(String heap, Instance instance) throws IOException, InterruptedException {
        Path input = stdinFile(instance.toString());
        return run(javaOn(input, heap, "-cp", CLASSES, "Main", "--plan"), "", PLAN_LIMIT_MB);
    }

    /** Runs Main with a pipe as its stdin, which stays open, as a console does. */
    static Result console(String typed) throws IOException, InterruptedException {
        return run(new ProcessBuilder(JAVA, "-cp", CLASSES, "Main"), typed, Processes.LIMIT_MB);
    }

    /** Runs the java command with a file as its stdin. */
    static Result java(Path input, String... words) throws IOException, InterruptedException {
        return run(javaOn(input, words), "", Processes.LIMIT_MB);
    }

    /** Compiles a file with the javac on PATH. Spaces separate the flags. */
    static Result javac(Path source, String flags) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("javac", "-cp", CLASSES, source.toString());
        command.command().addAll(Arrays.asList(flags.split(" ")));
        return run(command, "", Processes.LIMIT_MB);
    }

    private static ProcessBuilder javaOn(Path input, String... words) {
        ProcessBuilder command = new ProcessBuilder(JAVA).redirectInput(input.toFile());
        command.command().addAll(Arrays.asList(words));
        return command;
    }

    /** Runs a command without the environment's Java options, which it would echo on stderr. */
    private static Result run(ProcessBuilder command, String typed, int limitMb)
            throws IOException, InterruptedException {
        command.environment().keySet()
                .removeAll(Arrays.asList("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return Processes.run(command, typed, limitMb);
    }
}
