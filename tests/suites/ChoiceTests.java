import java.util.Arrays;

/** Stage 2's choices, for every end and length, against the definition. */
final class ChoiceTests {
    private ChoiceTests() {
    }

    static void addTo(TestGroup tests) {
        for (int maxDeletions : new int[] {0, 1, 2}) {
            tests.add("all tiny instances, Dmax " + maxDeletions,
                    () -> Instances.allTiny(maxDeletions, ChoiceTests::verify));
        }
        tests.add("small random instances", () -> Instances.small(ChoiceTests::verify));
        tests.add("medium random instances", () -> Instances.medium(40, ChoiceTests::verify));
        tests.add("more units than the 32 bits of an int, or the 64 of a long",
                () -> Instances.manyUnits(ChoiceTests::verify));
    }

    private static void verify(Instance instance) {
        Main.Unit[] units = new Main.Unit[instance.units.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = new Main.Unit(i + 1, instance.costs.get(i), codes(instance.units.get(i)),
                    instance.maxDeletions);
        }
        Arrays.sort(units);
        Main.Matcher[] matchers = Main.Matcher.forGroups(codes(instance.target), units);
        Main.Choices choices = new Main.Choices();
        for (int end = 1; end <= instance.target.length(); end++) {
            choices.clear();
            for (Main.Matcher matcher : matchers) {
                matcher.fill(end, choices);
            }
            verifyAt(instance, units, end, choices);
        }
    }

    private static void verifyAt(Instance instance, Main.Unit[] units, int end,
            Main.Choices choices) {
        for (int k = 1; k <= end; k++) {
            int expected = Definition.cheapest(instance, end - k, end);
            int rank = choices.cheapest[k];
            int actual = rank == Main.Choices.NONE ? 0 : units[rank].number;
            if (actual != expected) {
                throw new AssertionError("cheapest(" + end + ", " + k + ") is unit " + actual
                        + " instead of " + expected + " in\n" + instance);
            }
            if (expected != 0 && k > choices.longest) {
                throw new AssertionError("cheapest(" + end + ", " + k + ") is unit " + actual
                        + ", but Choices.longest is only " + choices.longest + " in\n" + instance);
            }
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
