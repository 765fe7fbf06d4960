import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What reaches System.out and System.err in the tests' JVM. Only its start is kept. */
final class StrayPrints extends OutputStream {
    private static final int KEPT = 600; // bytes

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private long length;

    /** Main shares this JVM, where it could wait on the terminal, or spoil or close the report. */
    void replaceSystemStreams() {
        PrintStream stream = new PrintStream(this) {
            @Override
            public void close() { // or it would drop all later prints
                flush();
            }
        };
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(stream);
        System.setErr(stream);
    }

    @Override
    public synchronized void write(int value) {
        if (length == 0 && jdkIsWarning()) {
            return;
        }
        length++;
        if (length <= KEPT) {
            start.write(value);
        }
    }

    /** The JDK warns of outdated JAVA_TOOL_OPTIONS while it initializes a class of its own. */
    private static boolean jdkIsWarning() {
        return Arrays.stream(new Throwable().getStackTrace())
                .map(frame -> frame.getClassName() + " " + frame.getMethodName())
                .anyMatch(method -> method.matches("(java|jdk|sun)[.].* <clinit>"));
    }

    /** Fails if anything was printed, and quotes the start, without a frame that was cut short. */
    synchronized void expectNone() {
        String text = Text.of(start.toByteArray()).replace("\r\n", "\n");
        Check.that(length == 0, "they got " + length + " byte(s), starting with\n  "
                + Check.show(text.replaceFirst("\n\t[^\n]*\\z", "\n")));
    }
}
