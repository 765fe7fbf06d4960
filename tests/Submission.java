import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The archive for the judge, which wants Main.java in the folder and package pal. */
final class Submission {
    private static final String ENTRY = "pal/Main.java";

    private Submission() {
    }

    /** Packs the source into a new archive in a scratch folder. */
    static Path pack(Path source) throws IOException {
        Path archive = Launcher.scratch().resolve("submission.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry(ENTRY));
            zip.write(Launcher.bytes("package pal;\n" + Launcher.read(source)));
        }
        return archive;
    }

    /** Does what the judge does: unpacks, compiles as ASCII Java 8, and runs the examples. */
    static void verify(Path archive, Path cases) throws Exception {
        Path folder = Launcher.scratch();
        Path source = folder.resolve(ENTRY);
        Files.createDirectory(source.getParent());
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            Check.equal("entries", ENTRY,
                    zip.stream().map(ZipEntry::getName).collect(Collectors.joining(" ")));
            Files.copy(zip.getInputStream(zip.getEntry(ENTRY)), source);
        }
        Check.that(Launcher.read(source).chars().allMatch(c -> c < 128), "it is not ASCII");
        boolean jdk8 = System.getProperty("java.specification.version").equals("1.8");
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null,
                jdk8 ? "-source" : "--release", "8", "-Xlint:-options", source.toString());
        Check.that(status == 0, "it does not compile as Java 8");
        for (int i = 1; i <= 3; i++) {
            Path input = cases.resolve("example-" + i + ".in");
            Cases.verify(input,
                    Launcher.java(Launcher.read(input), "-cp", folder.toString(), "pal.Main"));
        }
    }
}
