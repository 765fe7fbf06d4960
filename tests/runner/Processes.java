import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs every process of the tests within its limits, and lets none outlive this JVM. */
final class Processes {
    static final int LIMIT_MB = 10; // on each of stdout and stderr
    private static final int LIMIT_SECONDS = 60;

    private static final List<Process> STARTED = new ArrayList<>();
    private static boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Processes::endAll));
        } catch (IllegalStateException e) { // the JVM began to end before its first process
            ending = true;
        }
    }

    private Processes() {
    }

    /**
     * Runs the command to its end, or throws LimitExceeded. It gets the typed text through a pipe
     * that stays open. If its stdin is a file, that text must be empty.
     */
    static Result run(ProcessBuilder command, String typed, int limitMb)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = start(command);
        try (OutputStream keyboard = process.getOutputStream()) {
            Capture out = new Capture(process, process.getInputStream(), limitMb);
            Capture err = new Capture(process, process.getErrorStream(), limitMb);
            if (!typed.isEmpty()) { // if stdin is a file, even an empty write may throw
                keyboard.write(Text.bytes(typed));
                keyboard.flush();
            }
            boolean inTime = process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS);
            double millis = (System.nanoTime() - start) / 1e6;
            stallIfEnding();
            if (!inTime) {
                process.destroyForcibly();
            }
            Result result = new Result(process.waitFor(), out.text(), err.text(), millis);
            if (out.overflowed() || err.overflowed()) {
                throw new LimitExceeded("it prints more than " + limitMb + " MB on "
                        + (out.overflowed() ? "stdout" : "stderr"), result);
            }
            if (!inTime) {
                throw new LimitExceeded("the process hangs", result);
            }
            return result;
        } finally {
            process.destroyForcibly();
        }
    }

    private static synchronized Process start(ProcessBuilder command)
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
    private static synchronized void stallIfEnding() throws InterruptedException {
        while (ending) {
            Processes.class.wait();
        }
    }

    /** The shutdown hook. It prints nothing, since a pager that has stopped would block it. */
    private static synchronized void endAll() {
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
