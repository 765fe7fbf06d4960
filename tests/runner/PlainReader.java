import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads an instance: letters in either case and whole numbers, between ASCII whitespace. */
final class PlainReader {
    private final byte[] text; // ends in a blank, so every word does
    private int next;

    private PlainReader(InputStream source) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
            all.write(buffer, 0, count);
        }
        all.write(' ');
        text = all.toByteArray();
    }

    static Instance read(InputStream source) throws IOException {
        return new PlainReader(source).instance();
    }

    /** Whether more than blanks follow the last unit, where read stops. */
    static boolean hasSurplus(InputStream source) throws IOException {
        PlainReader reader = new PlainReader(source);
        reader.instance();
        return reader.skipBlanks();
    }

    private Instance instance() throws IOException {
        StringBuilder target = new StringBuilder(letters());
        while (startOfWord() >= 'A') {
            target.append(letters()); // T is wrapped
        }
        int count = number();
        Instance instance = new Instance(target.toString(), number());
        for (int i = 0; i < count; i++) {
            instance.add(number(), letters());
        }
        return instance;
    }

    private String letters() throws IOException {
        int upper = startOfWord() & ~0x20; // in ASCII, this bit makes a letter lower case
        int start = next;
        while (upper == 'A' || upper == 'C' || upper == 'G' || upper == 'T') {
            text[next++] = (byte) upper;
            upper = text[next] & ~0x20;
        }
        endWord("the letters A, C, G, T");
        return new String(text, start, next - start, StandardCharsets.ISO_8859_1);
    }

    /** A number too large for an int, as Dmax may be, counts as the largest int. */
    private int number() throws IOException {
        startOfWord();
        long value = 0;
        while (text[next] >= '0' && text[next] <= '9') {
            value = Math.min(10 * value + text[next] - '0', Integer.MAX_VALUE);
            next++;
        }
        endWord("a whole number");
        return (int) value;
    }

    /** Moves on to the next word and returns its first byte. */
    private byte startOfWord() throws IOException {
        if (!skipBlanks()) {
            throw new IOException("it ends too soon");
        }
        return text[next];
    }

    /** Returns whether a word follows. */
    private boolean skipBlanks() {
        while (next < text.length && atBlank()) {
            next++;
        }
        return next < text.length;
    }

    private void endWord(String expected) throws IOException {
        if (!atBlank()) {
            throw new IOException("expected " + expected + " in ASCII at character " + (next + 1));
        }
    }

    private boolean atBlank() {
        return text[next] == ' ' || text[next] >= '\t' && text[next] <= '\r';
    }
}
