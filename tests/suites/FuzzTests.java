/** Damaged input gives an answer or a named error, never an exception or a hang. */
final class FuzzTests {
    private static final String LIKELY_BYTES = "ACGTa0129 \n\r-\0" + Text.CTRL_Z
            + "\u00A0\u00C2\u00EF\u00FE\u00FF"; // parts of no-break spaces and byte-order marks
    private static final String PLACE = "line [1-9]\\d*, column [1-9]\\d*: ";

    private FuzzTests() {
    }

    static void addTo(TestGroup tests) {
        tests.add("every prefix of every input form", () -> {
            for (String input : Example.forms().values()) {
                for (int length = 0; length < input.length(); length++) {
                    verify(input.substring(0, length));
                }
            }
        });
        tests.add("random damage to every input form", () -> {
            RandomDna dna = new RandomDna(7);
            for (String input : Example.forms().values()) {
                for (int round = 0; round < 1000; round++) {
                    verify(damage(dna, round % 2 == 0 ? input : damage(dna, input)));
                }
            }
        });
    }

    /** Inserts, deletes or replaces one byte. */
    private static String damage(RandomDna dna, String input) {
        int place = dna.between(0, input.length() - 1);
        String added = dna.between(0, 3) == 0 ? String.valueOf((char) dna.between(0, 255))
                : dna.word(LIKELY_BYTES, dna.between(0, 1));
        int removed = added.isEmpty() ? 1 : dna.between(0, 1);
        return input.substring(0, place) + added + input.substring(place + removed);
    }

    private static void verify(String input) {
        try {
            Result result = InJvm.call(input);
            String stderr = "stderr: " + Check.show(result.err);
            Check.that(result.err.matches("[ -~]*\n?"), "unprintable " + stderr);
            if (result.status == 0) {
                Check.that(result.out.matches("\\d+ \\d+\n"), "stdout: " + Check.show(result.out));
                Check.that(result.err.matches("(warning: " + PLACE + "[ -~]+\n)?"), stderr);
            } else if (result.status == 1) {
                result.expectError(1, "no plan exists: .* length \\d+.*");
            } else {
                result.expectError(2, PLACE + "expected .+, found .+");
            }
        } catch (AssertionError | RuntimeException e) {
            StringBuilder hex = new StringBuilder();
            input.chars().forEach(b -> hex.append(String.format(" %02X", b)));
            throw new AssertionError(Check.reason(e) + "\non the bytes" + hex);
        }
    }
}
