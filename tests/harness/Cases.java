import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Folders of NAME.in and NAME.out pairs. */
final class Cases {
    private Cases() {
    }

    /** The folder's .in files by name, without hidden ones such as macOS's ._NAME.in. */
    static List<Path> inputs(Path folder) throws IOException {
        List<Path> inputs = new ArrayList<>();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.in")) {
                files.forEach(inputs::add);
            }
        }
        if (inputs.isEmpty()) {
            throw new IOException("not a folder with NAME.in files");
        }
        Collections.sort(inputs);
        return inputs;
    }

    /** Compares a result with the numbers in the input's .out file. */
    static void verify(Path input, Result result) throws IOException {
        Path answer = Paths.get(input.toString().replaceAll("\\.in$", ".out"));
        Check.that(Files.exists(answer), answer + " is missing");
        String expected = numbers(Text.read(answer));
        Check.that(result.out.equals(expected + "\n"), "expected " + Check.show(expected)
                + ", actual " + Check.show(result.out.replaceAll("\n$", ""))
                + (result.err.isEmpty() ? "" : "; stderr: " + result.err));
        result.expectStatus(0);
    }

    /** Reads a file in any form that the solver accepts, and writes its numbers as it would. */
    private static String numbers(String file) {
        boolean utf16 = file.startsWith("\377\376") || file.startsWith("\376\377");
        String text = utf16 ? new String(Text.bytes(file), StandardCharsets.UTF_16)
                : file.replaceAll("\357\273\277|\302\240", " "); // UTF-8's mark and no-break space
        return text.replaceAll("[\\s\u00A0\uFEFF\032]+", " ").trim().replaceAll("\\b0+(?=\\d)", "");
    }
}
