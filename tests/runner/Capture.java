import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * What a process prints on one stream, up to a limit. It comes through a pipe: a file could be
 * filled without end by a child of the process, which outlives it.
 */
final class Capture {
    private static final int BLOCK = 8192;
    private static final int LAST_BYTES_MILLIS = 2000;

    // It grows by doubling. From this size, the largest plan just fits, which spares a small heap.
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(BLOCK);
    private final int limitMb;
    private final Thread reader;

    /** Starts to read, and ends the process if it exceeds the limit. */
    Capture(Process process, InputStream stream, int limitMb) {
        this.limitMb = limitMb;
        reader = new Thread(() -> {
            read(stream);
            if (overflowed()) {
                process.destroyForcibly();
            }
        });
        reader.start();
    }

    /** Call it once the process has ended. The wait is bounded, as a child may hold the pipe. */
    String text() throws IOException, InterruptedException {
        reader.join(LAST_BYTES_MILLIS);
        return bytes.toString("ISO-8859-1"); // as Text.of does, but with no copy of the bytes
    }

    boolean overflowed() {
        return bytes.size() > limitMb * 1_000_000;
    }

    private void read(InputStream stream) {
        byte[] buffer = new byte[BLOCK];
        try (InputStream pipe = stream) {
            for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
                bytes.write(buffer, 0, count);
                if (overflowed()) {
                    return;
                }
            }
        } catch (IOException e) {
            // Ending a process closes its pipes, and its case fails for the reason that ended it.
        }
    }
}
