import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs named tests on all cores and reports the failures in the order the tests were added. */
final class Suite {
    private static final int HANG_SECONDS = 120;

    private final ExecutorService pool =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final List<String> names = new ArrayList<>();
    private final List<Future<Void>> outcomes = new ArrayList<>();

    /** A test passes by returning. */
    interface Test {
        void run() throws Exception;
    }

    void add(String name, Test test) {
        names.add(name);
        outcomes.add(pool.submit(() -> {
            test.run();
            return null;
        }));
    }

    int size() {
        return names.size();
    }

    /** Waits for all tests and returns how many failed. */
    int finish() throws InterruptedException {
        int failed = 0;
        for (int i = 0; i < size(); i++) {
            try {
                outcomes.get(i).get(HANG_SECONDS, TimeUnit.SECONDS);
            } catch (ExecutionException e) {
                failed++;
                report(names.get(i), e.getCause());
            } catch (TimeoutException e) {
                failed++;
                report(names.get(i), new AssertionError("it hangs"));
            }
        }
        pool.shutdownNow();
        return failed;
    }

    private static void report(String name, Throwable fault) {
        System.out.println("FAIL " + name + ": " + fault.getMessage());
        Throwable crash = fault instanceof AssertionError ? fault.getCause() : fault;
        if (crash != null && !(crash instanceof AssertionError)) {
            crash.printStackTrace(System.out);
        }
    }
}
