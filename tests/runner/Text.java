import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;

/** The tests hold files and output in strings, one char for each byte, on any system. */
final class Text {
    static final String CTRL_Z = "\u001A";
    static final String UTF8_NO_BREAK_SPACE = "\u00C2\u00A0";

    private Text() {
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String of(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(bytes(text));
    }

    static String fromUtf8(String text) {
        return new String(bytes(text), StandardCharsets.UTF_8);
    }

    static String read(Path file) throws IOException {
        return of(Files.readAllBytes(file));
    }

    static Path write(Path file, String text) throws IOException {
        return Files.write(file, bytes(text));
    }

    /** The bytes of the text in an encoding, after that encoding's byte-order mark. */
    static String withMark(String text, Charset charset) {
        return of(("\uFEFF" + text).getBytes(charset));
    }

    /** Decodes UTF-16 if its mark is there, and makes a space of each unusual blank. */
    static String decode(String file) {
        boolean utf16 = file.startsWith(withMark("", StandardCharsets.UTF_16LE))
                || file.startsWith(withMark("", StandardCharsets.UTF_16BE));
        String text = utf16 ? new String(bytes(file), StandardCharsets.UTF_16) : file;
        return text.replace(withMark("", StandardCharsets.UTF_8), " ")
                .replace(UTF8_NO_BREAK_SPACE, " ")
                .replaceAll("[\u00A0\uFEFF" + CTRL_Z + "]", " ");
    }

    static String repeat(String text, int times) {
        return String.join("", Collections.nCopies(times, text));
    }
}
