/** A process that was ended at its limit of time or of output, with what it had printed. */
final class LimitExceeded extends AssertionError {
    private static final long serialVersionUID = 1;

    final double millis; // how long it ran

    LimitExceeded(String complaint, Result result) {
        super(complaint + result.stdoutNote() + result.stderrNote());
        millis = result.millis;
    }
}
