/** A process that was still running at its time limit. */
final class Hang extends AssertionError {
    private static final long serialVersionUID = 1;

    final double millis; // how long it was waited for

    Hang(double millis) {
        super("the process hangs");
        this.millis = millis;
    }
}
