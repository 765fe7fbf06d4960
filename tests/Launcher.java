import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the solver, as a process or in this JVM. In texts, one char stands for one byte. */
final class Launcher {
    private static final Path JAVA = Paths.get(System.getProperty("java.home"), "bin", "java");
    static final String CLASSES = System.getProperty("java.class.path");
    private static final int HANG_SECONDS = 60;

    private Launcher() {
    }

    /** A new folder for a test's files, among the classes, which each run starts by deleting. */
    static Path scratch() throws IOException {
        return Files.createTempDirectory(Paths.get(CLASSES), "scratch");
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
    }

    /** Runs Main in this JVM. */
    static Result call(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, new ByteArrayInputStream(bytes(input)),
                new PrintStream(out), new PrintStream(err));
        return new Result(status, out.toString(), err.toString());
    }

    /** Runs Main as a process whose stdin is a file. */
    static Result solver(String input, String... args) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(Arrays.asList("-cp", CLASSES, "Main"));
        words.addAll(Arrays.asList(args));
        return java(input, words.toArray(new String[0]));
    }

    /** Runs Main as a process with a heap limit, such as -Xmx32m. */
    static Result solveIn(String heap, Instance instance) throws IOException, InterruptedException {
        return java(instance.toString(), heap, "-cp", CLASSES, "Main");
    }

    /** Runs Main as a process whose stdin is a pipe that stays open, as a console does. */
    static Result console(String typed) throws IOException, InterruptedException {
        Path folder = scratch();
        Process process = command(folder, "-cp", CLASSES, "Main").start();
        try (OutputStream keyboard = process.getOutputStream()) {
            keyboard.write(bytes(typed));
            keyboard.flush();
            return await(process, folder);
        }
    }

    /** Runs the java command with a file as its stdin. */
    static Result java(String input, String... words) throws IOException, InterruptedException {
        Path folder = scratch();
        Path in = Files.write(folder.resolve("in"), bytes(input));
        return await(command(folder, words).redirectInput(in.toFile()).start(), folder);
    }

    private static ProcessBuilder command(Path folder, String... words) {
        return plainJava(words).redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
    }

    /** The java command, free of options from the environment, which it would echo on stderr. */
    static ProcessBuilder plainJava(String... words) {
        ProcessBuilder builder = new ProcessBuilder(JAVA.toString());
        builder.command().addAll(Arrays.asList(words));
        builder.environment().keySet()
                .removeAll(Arrays.asList("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    private static Result await(Process process, Path folder)
            throws IOException, InterruptedException {
        try {
            Check.that(process.waitFor(HANG_SECONDS, TimeUnit.SECONDS), "the process hangs");
            return new Result(process.exitValue(), read(folder.resolve("out")),
                    read(folder.resolve("err")));
        } finally {
            process.destroyForcibly();
        }
    }
}
