import java.util.Locale;

/** Verifies the output of --plan against the instance alone. */
final class PlanChecker {
    private PlanChecker() {
    }

    /** Fails unless the lines rebuild T, respect Dmax and add up to the first line's P and U. */
    static void check(Instance instance, String output) {
        String[] lines = output.split("\n");
        Check.equal("header", "from\tto\tunit\tcost\tletters", lines[1]);
        StringBuilder built = new StringBuilder();
        long total = 0;
        for (int i = 2; i < lines.length; i++) {
            String[] cells = lines[i].split("\t", -1);
            int unit = Integer.parseInt(cells[2]) - 1;
            String letters = cells[4];
            String kept = letters.replaceAll("[acgt]", "");
            int deletions = letters.length() - kept.length();
            int cost = instance.costs.get(unit) + deletions;
            Check.equal("unit", instance.units.get(unit), letters.toUpperCase(Locale.ROOT));
            if (deletions > instance.maxDeletions) {
                throw new AssertionError("too many deletions in " + Check.show(lines[i]));
            }
            String span = (built.length() + 1) + "\t" + (built.length() + kept.length());
            Check.equal("line", span + "\t" + (unit + 1) + "\t" + cost + "\t" + letters, lines[i]);
            built.append(kept);
            total += cost;
        }
        Check.equal("the pieces joined", instance.target, built.toString());
        Check.equal("P and U of the lines", lines[0], total + " " + (lines.length - 2));
    }
}
