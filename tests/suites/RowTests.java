import java.util.Arrays;

/** Every entry of every row of stage 2 against the definition. */
final class RowTests {
    private RowTests() {
    }

    static void addTo(TestGroup tests) {
        for (int maxDeletions : new int[] {0, 1, 2}) {
            tests.add("all tiny instances, Dmax " + maxDeletions,
                    () -> Instances.allTiny(maxDeletions, RowTests::verify));
        }
        tests.add("small random instances", () -> Instances.small(RowTests::verify));
        tests.add("medium random instances", () -> Instances.medium(40, RowTests::verify));
        tests.add("counts of units at word edges", () -> Instances.atWordEdges(RowTests::verify));
    }

    private static void verify(Instance instance) {
        Main.Unit[] units = new Main.Unit[instance.units.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = new Main.Unit(i + 1, instance.costs.get(i), codes(instance.units.get(i)),
                    instance.maxDeletions);
        }
        Arrays.sort(units);
        Main.Matcher[] matchers = Main.Matcher.forGroups(codes(instance.target), units);
        Main.Row row = new Main.Row();
        for (int end = 1; end <= instance.target.length(); end++) {
            row.clear();
            for (Main.Matcher matcher : matchers) {
                matcher.fill(end, row);
            }
            verifyRow(instance, units, end, row);
        }
    }

    private static void verifyRow(Instance instance, Main.Unit[] units, int end, Main.Row row) {
        int longest = 0;
        for (int k = 1; k <= end; k++) {
            int expected = Definition.cheapest(instance, end - k, end);
            int actual = row.cheapest[k] == Main.Row.NONE ? 0 : units[row.cheapest[k]].number;
            if (actual != expected) {
                throw new AssertionError("cheapest(" + end + ", " + k + ") is unit " + actual
                        + " instead of " + expected + " in\n" + instance);
            }
            longest = expected == 0 ? longest : k;
        }
        if (row.longest != longest) {
            throw new AssertionError("row " + end + " stops at " + row.longest + " instead of "
                    + longest + " in\n" + instance);
        }
    }

    private static byte[] codes(String letters) {
        byte[] codes = new byte[letters.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) "ACGT".indexOf(letters.charAt(i));
        }
        return codes;
    }
}
