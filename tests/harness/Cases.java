import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Folders of NAME.in and NAME.out pairs, with the extensions in any letter case. */
final class Cases {
    private static final String BLANKS = "[\\s\u00A0\uFEFF" + Text.CTRL_Z + "]+";
    private static final String LEADING_ZEROS = "\\b0+(?=\\d)";

    private Cases() {
    }

    /** The folder's .in files by name, without hidden ones such as macOS's ._NAME.in. */
    static List<Path> inputs(Path folder) throws IOException {
        List<Path> inputs = list(folder, "[!.]*.[iI][nN]");
        if (inputs.isEmpty()) {
            throw new IOException("not a folder with NAME.in files");
        }
        return inputs;
    }

    static String name(Path input) {
        String file = input.getFileName().toString();
        return file.substring(0, file.lastIndexOf('.'));
    }

    /** Compares a result with the numbers in the input's .out file. */
    static void verify(Path input, Result result) throws IOException {
        String text = Text.decode(Text.read(answer(input)));
        String expected = text.replaceAll(BLANKS, " ").trim().replaceAll(LEADING_ZEROS, "") + "\n";
        Check.that(result.out.equals(expected),
                Check.bothSides("expected %s, actual %s", expected, result.out)
                + (result.status == 0 ? "" : "; exit status " + result.status)
                + result.stderrNote());
        result.expectStatus(0);
    }

    /** Of several spellings, the one in the input's own letter case wins, then lower case. */
    private static Path answer(Path input) throws IOException {
        String extension = input.toString().endsWith(".IN") ? ".OUT" : ".out";
        Path own = input.resolveSibling(name(input) + extension);
        if (Files.exists(own)) {
            return own;
        }
        return list(input.resolveSibling("."), "*.[oO][uU][tT]").stream()
                .filter(file -> name(file).equals(name(input)))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new AssertionError(own.getFileName() + " is missing"));
    }

    /** The files whose names match, in order; none if this is not a readable folder. */
    private static List<Path> list(Path folder, String glob) throws IOException {
        List<Path> matches = new ArrayList<>();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
                files.forEach(matches::add);
            }
        }
        matches.sort(Comparator.naturalOrder());
        return matches;
    }
}
