import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The processes that this JVM has started. Left alone, one that hangs would outlive it. */
final class Processes {
    private static final List<Process> STARTED = new ArrayList<>();
    private static boolean ending;

    private Processes() {
    }

    static synchronized Process start(ProcessBuilder command)
            throws IOException, InterruptedException {
        stallIfEnding();
        Process process = command.start();
        STARTED.add(process);
        return process;
    }

    /**
     * After endAll, a test must neither start a process nor blame the solver for a killed one. So
     * this waits for good, on purpose: nothing wakes it, and its thread ends with the JVM.
     */
    static synchronized void stallIfEnding() throws InterruptedException {
        while (ending) {
            Processes.class.wait();
        }
    }

    /** The shutdown hook. It prints nothing, since a pager that has stopped would block it. */
    static synchronized void endAll() {
        ending = true;
        try {
            for (Process process : STARTED) {
                process.destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
