import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Folders of NAME.in and NAME.out pairs, with the extensions in any letter case. */
final class Cases {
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

    /** The two numbers in the input's .out file, as our solver prints them. */
    static String answer(Path input) throws IOException {
        Path file = answerFile(input);
        String words = Text.decode(Text.read(file)).replaceAll("\\s+", " ").trim();
        Check.that(words.matches("\\d+ \\d+"),
                file.getFileName() + " should hold two numbers, but holds " + Check.show(words));
        return words.replaceAll(LEADING_ZEROS, "") + "\n";
    }

    /** If the output is right, or if a crash left none, the status is the whole complaint. */
    static void verify(String answer, Result result) {
        if (result.out.equals(answer) || result.out.isEmpty()) {
            result.expectStatus(0);
        }
        Check.that(result.out.equals(answer),
                "expected " + Check.show(answer) + ", actual " + Check.showPrinted(result.out)
                + (result.status == 0 ? "" : "; " + result.statusInWords()) + result.stderrNote());
    }

    /** Adds a fault of the case to a complaint, unless the solver has named it, as ours does. */
    static String withHint(String complaint, Path input) {
        try {
            if (complaint.contains("after the last unit")
                    || !PlainReader.hasSurplus(Text.stream(Text.decode(Text.read(input))))) {
                return complaint;
            }
            return complaint.trim() + "; the case has data after the last unit:"
                    + " N may be too small, or the last unit split by a blank";
        } catch (IOException e) { // a case that cannot be read has no last unit
            return complaint;
        }
    }

    /** Of several spellings, the one in the input's own letter case wins, then lower case. */
    private static Path answerFile(Path input) throws IOException {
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
