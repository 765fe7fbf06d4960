import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The processes that this JVM has started. Left alone, one that hangs would outlive it. */
final class Processes {
    private static final List<Process> STARTED = new ArrayList<>();

    private Processes() {
    }

    static synchronized Process start(ProcessBuilder command) throws IOException {
        Process process = command.start();
        STARTED.add(process);
        return process;
    }

    /** Ends them all, then this JVM. It never gives up the lock, so no other can start. */
    static synchronized void haltAll(int status) {
        STARTED.forEach(Process::destroyForcibly);
        try {
            for (Process process : STARTED) {
                process.waitFor();
            }
        } catch (InterruptedException e) {
            e.printStackTrace();
        }
        Runtime.getRuntime().halt(status);
    }
}
