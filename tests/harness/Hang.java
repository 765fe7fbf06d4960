/** A process that was ended at its limit of time or of output. */
final class Hang extends AssertionError {
    private static final long serialVersionUID = 1;

    final double millis; // how long it was waited for

    Hang(double millis, String complaint) {
        super(complaint);
        this.millis = millis;
    }
}
