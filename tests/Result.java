/** What one run of a program gave. */
final class Result {
    final int status;
    final String out;
    final String err;

    Result(int status, String out, String err) {
        this.status = status;
        this.out = out;
        this.err = err.replace(System.lineSeparator(), "\n");
    }

    void expect(int expectedStatus, String expectedOut, String expectedErr) {
        Check.equal("stderr", expectedErr, err);
        Check.equal("stdout", expectedOut, out);
        expectStatus(expectedStatus);
    }

    /** Expects this output, exit status 0 and a silent stderr. */
    void expectAnswer(String expectedOut) {
        expect(0, expectedOut, "");
    }

    /** Expects this status, a silent stdout and one printable line that matches the pattern. */
    void expectError(int expectedStatus, String pattern) {
        Check.that(err.matches("error: [ -~]+\n") && err.matches("error: " + pattern + "\n"),
                "expected one line that matches " + pattern + ", found " + err);
        Check.equal("stdout", "", out);
        expectStatus(expectedStatus);
    }

    void expectStatus(int expectedStatus) {
        Check.that(status == expectedStatus,
                "exit status " + status + " instead of " + expectedStatus + "; stderr: " + err);
    }
}
