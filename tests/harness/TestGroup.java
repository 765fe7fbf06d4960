import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Named tests that start on a pool of threads as they are added, and are reported in one line. */
final class TestGroup {
    private static final int HANG_SECONDS = 120;

    private final String title;
    private final ExecutorService pool;
    private final List<String> names = new ArrayList<>();
    private final List<Future<Void>> outcomes = new ArrayList<>();

    /** A test passes by returning. */
    interface Test {
        void run() throws Exception;
    }

    TestGroup(String title, ExecutorService pool) {
        this.title = title;
        this.pool = pool;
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

    /** Waits for the tests, prints each failure and the group's line, and counts the failures. */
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
        String verdict = failed == 0 ? "ok   " : "FAIL ";
        System.out.println(verdict + title + ": " + (size() - failed) + "/" + size());
        return failed;
    }

    private void report(String name, Throwable fault) {
        System.out.println("FAIL " + title + ", " + name + ": " + fault.getMessage());
        Throwable crash = fault instanceof AssertionError ? fault.getCause() : fault;
        if (crash != null && !(crash instanceof AssertionError)) {
            crash.printStackTrace(System.out);
        }
    }
}
