import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The archive for the judge, which wants Main.java in the folder and package pal. */
final class Submission {
    private Submission() {
    }

    /** Packs the source into a new archive in the folder. */
    static Path pack(Path source, Path folder) throws IOException {
        Path archive = folder.resolve("submission.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("pal/Main.java"));
            zip.write(Text.bytes("package pal;\n" + Text.read(source)));
        }
        return archive;
    }
}
