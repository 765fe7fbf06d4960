import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** What the solver prints to System.out and System.err in the tests' JVM. */
final class StrayPrints extends OutputStream {
    private static final int QUOTED = 600;   // bytes
    private static final int KEPT = 100_000; // to find the frame in Main.java of a deep crash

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
        if (length < QUOTED && !solverIsPrinting()) { // past the quote, asking would only be slow
            return;
        }
        length++;
        if (length <= KEPT) {
            start.write(value);
        }
    }

    /**
     * The JDK prints too, to warn of outdated settings. A print is the solver's if it comes from
     * Main.java or from a thread's death, unless the JDK is initializing a class of its own.
     */
    private static boolean solverIsPrinting() {
        boolean solver = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String method = frame.getMethodName();
            if (method.equals("<clinit>") && frame.getClassName().matches("(java|jdk|sun)[.].*")) {
                return false;
            }
            solver |= Check.inSolver(frame) || method.equals("uncaughtException");
        }
        return solver;
    }

    /** Fails if anything was printed, and quotes the start, without a frame that was cut short. */
    synchronized void expectNone() {
        String text = Text.of(start.toByteArray()).replace("\r\n", "\n");
        String quote = text.substring(0, Math.min(text.length(), QUOTED))
                .replaceFirst("\n\t[^\n]*\\z", "\n");
        Check.that(length == 0, "they got " + length + " byte(s), starting with\n  "
                + Check.show(Excerpt.withSolverFrame(quote, text)));
    }
}
