import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The archive, unpacked elsewhere. The judge's Java version and encoding are unknown, so as a
 * precaution the source must be ASCII and compile as Java 8.
 */
final class ArchiveTests {
    private static final String ENTRY = "pal/Main.java";

    private ArchiveTests() {
    }

    static void addTo(TestGroup tests, Path archive, Path cases) {
        tests.add("it compiles and solves the statement's examples", () -> verify(archive, cases));
        tests.add("the first line outside ASCII is named", () -> {
            expectNotAscii(1, "// Ji\u00F8\u00ED", cases);
            for (String end : new String[] {"\n", "\r", "\r\n"}) {
                expectNotAscii(3, String.join(end, "", "//\f", "// \u0080", "// \u00ED"), cases);
            }
        });
    }

    private static void expectNotAscii(int line, String text, Path cases) throws Exception {
        Path folder = Launcher.scratch();
        Path archive = Submission.pack(Text.write(folder.resolve("Main.java"), text), folder);
        Check.equal("the complaint about " + Check.show(text),
                "line " + line + " of Main.java has a character outside ASCII; replace it",
                Check.complaint(() -> verify(archive, cases)));
    }

    private static void verify(Path archive, Path cases) throws Exception {
        Path folder = Launcher.scratch();
        Path source = unpack(archive, folder);
        requireAscii(source);
        Launcher.javac(source).expectStatus(0);
        for (int i = 1; i <= 3; i++) {
            Path input = cases.resolve("example-" + i + ".in");
            Cases.verify(input, Launcher.java(input, "-cp", folder.toString(), "pal.Main"));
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
