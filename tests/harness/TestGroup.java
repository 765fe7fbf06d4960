import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Named tests that start on a pool of threads as they are added, and are reported in one line. */
final class TestGroup {
    private static final int LIMIT_SECONDS = 120;
    private static final ExecutorService POOL =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

    int passed; // both are counted by finish
    int failed;
    private final String title;
    private final List<String> names = new ArrayList<>();
    private final List<Future<Void>> outcomes = new ArrayList<>();

    TestGroup(String title) {
        this.title = title;
    }

    void add(String name, Check.Test test) {
        names.add(name);
        outcomes.add(POOL.submit(() -> {
            test.run();
            return null;
        }));
    }

    /**
     * Waits for the tests, and prints each failure and the group's line. At an exceeded limit, it
     * stops and returns false. The cause may be an endless loop, and a thread cannot be taken back
     * from one, so later tests might never get to start.
     */
    boolean finish(PrintStream out) throws InterruptedException {
        boolean stopped = false;
        for (int i = 0; i < names.size() && !stopped; i++) {
            try {
                outcomes.get(i).get(LIMIT_SECONDS, TimeUnit.SECONDS);
                passed++;
            } catch (ExecutionException e) {
                stopped = e.getCause() instanceof LimitExceeded;
                fail(names.get(i), Check.reason(e.getCause()), stopped, out);
            } catch (TimeoutException e) {
                stopped = true;
                fail(names.get(i), "it hangs", stopped, out);
            }
        }
        String verdict = failed == 0 ? "ok   " : "FAIL ";
        out.println(verdict + title + ": " + passed + "/" + names.size());
        return !stopped;
    }

    /** One fault tends to fail many tests, so only the first failure and a stop give a reason. */
    private void fail(String name, String reason, boolean stopped, PrintStream out) {
        failed++;
        out.println("FAIL " + title + ", " + name + (failed == 1 || stopped ? ": " + reason : ""));
    }
}
