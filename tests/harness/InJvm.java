import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** Calls Main.run in the tests' own JVM, which is much quicker than a process. */
final class InJvm {
    private static volatile boolean inputClosed; // by any call so far

    private InJvm() {
    }

    static Result call(String input, String... args) {
        return call(Text.stream(input), args);
    }

    static Result call(InputStream input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, watched(input), new PrintStream(out), new PrintStream(err));
        return new Result(status, Text.of(out.toByteArray()), Text.of(err.toByteArray()), 0);
    }

    /** The input for a call of Main.run. A close is only noted, so that it fails just one test. */
    static InputStream watched(InputStream input) {
        return new FilterInputStream(input) {
            @Override
            public void close() {
                inputClosed = true;
            }
        };
    }

    static void expectInputLeftOpen() {
        Check.that(!inputClosed, "`in` was closed");
    }

    /** A call with input that comes a byte at a time, and only when waited for. */
    static Result trickle(String input) {
        return call(new InputStream() {
            private int next;

            @Override
            public int read() {
                Check.that(next <= input.length(), "it reads again after the end of the input");
                next++;
                return next <= input.length() ? input.charAt(next - 1) : -1;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, 1));
            }
        });
    }
}
