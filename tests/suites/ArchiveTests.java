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
        tests.add("it compiles and solves the statement's examples", () -> {
            Path folder = Launcher.scratch();
            Path source = unpack(archive, folder);
            Check.that(Text.read(source).chars().allMatch(c -> c < 128), "it is not ASCII");
            Launcher.javac(source).expectStatus(0);
            for (int i = 1; i <= 3; i++) {
                Path input = cases.resolve("example-" + i + ".in");
                Cases.verify(input, Launcher.java(input, "-cp", folder.toString(), "pal.Main"));
            }
        });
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
