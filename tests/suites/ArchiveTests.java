import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The archive, unpacked elsewhere. The judge's Java version and encoding are unknown, so as a
 * precaution the source must be ASCII, and compile and start on Java 8 and on later ones.
 */
final class ArchiveTests {
    static final String CAVEAT = System.getProperty("javac.caveat"); // empty if javac has Java 8
    private static final String ENTRY = "pal/Main.java";
    private static final String FLAGS = System.getProperty("javac.flags"); // from run-tests.sh
    private static final String JAVA_8 = "--release=8";

    private ArchiveTests() {
    }

    static void addTo(TestGroup tests, Path archive) {
        tests.add("it compiles and solves the README's example", () -> verify(archive));
        tests.add("Javas before 25 need public static void main(String[] args)",
                ArchiveTests::requireClassicMain);
        tests.add("the first line outside ASCII is named", () -> {
            expectNotAscii(1, "// Ji\u00F8\u00ED");
            for (String end : new String[] {"\n", "\r", "\r\n"}) {
                expectNotAscii(3, String.join(end, "", "//\f", "// \u0080", "// \u00ED"));
            }
        });
    }

    private static void expectNotAscii(int line, String text) throws Exception {
        Path folder = Launcher.scratch();
        Path archive = Submission.pack(Text.write(folder.resolve("Main.java"), text), folder);
        Check.equal("the complaint about " + Check.show(text),
                "line " + line + " of Main.java has a character outside ASCII; replace it",
                Check.complaint(() -> verify(archive)));
    }

    private static void verify(Path archive) throws Exception {
        Path folder = Launcher.scratch();
        Path source = unpack(archive, folder);
        requireAscii(source);
        compile(source, CAVEAT.isEmpty() ? "Java 8" : "the Java of your javac", FLAGS);
        if (FLAGS.contains(JAVA_8)) {
            // In a second copy, since the java that runs the first may be older than javac.
            Path second = unpack(archive, Launcher.scratch());
            // Both, since Java 9 refuses a variable named _, and Java 22 allows some again.
            compile(second, "Java 9", FLAGS.replace(JAVA_8, "--release=9"));
            compile(second, "the Java of your javac", FLAGS.replace(JAVA_8, ""));
        }
        // The run is last: a class that a later Java lacks would crash it, and hide the cause.
        Path input = Launcher.stdinFile(Example.INPUT);
        Cases.verify(Example.ANSWER, Launcher.java(input, "-cp", folder.toString(), "pal.Main"));
    }

    private static void compile(Path copy, String java, String flags) throws Exception {
        Result result = Launcher.javac(copy, flags);
        Check.that(result.status == 0, "the copy, which has one more line at its top, does not"
                + " compile as " + java + ":\n" + Check.readable(result.err).trim());
    }

    private static void requireClassicMain() {
        String complaint = "Main has no such method";
        try {
            Method main = Main.class.getMethod("main", String[].class); // finds only a public one
            Check.that(Modifier.isStatic(main.getModifiers()), complaint);
            Check.that(main.getReturnType() == void.class, complaint);
        } catch (NoSuchMethodException e) {
            throw new AssertionError(complaint);
        }
    }

    /** The copy's package line has index 0, so an index is a line number in the student's file. */
    private static void requireAscii(Path copy) throws Exception {
        String[] lines = Text.read(copy).split("\r\n|\r|\n");
        for (int i = 0; i < lines.length; i++) {
            Check.that(lines[i].chars().allMatch(c -> c < 128),
                    "line " + i + " of Main.java has a character outside ASCII; replace it");
        }
    }

    private static Path unpack(Path archive, Path folder) throws Exception {
        Path source = folder.resolve(ENTRY);
        Files.createDirectory(source.getParent());
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            Check.equal("entries", ENTRY,
                    zip.stream().map(ZipEntry::getName).collect(Collectors.joining(" ")));
            Files.copy(zip.getInputStream(zip.getEntry(ENTRY)), source);
        }
        return source;
    }
}
