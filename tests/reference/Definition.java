/** What stage 2 must find, one piece and one unit at a time. */
final class Definition {
    private Definition() {
    }

    /** The number, from 1, of the first lightest unit that can be cut to T[start..end), or 0. */
    static int cheapest(Instance instance, int start, int end) {
        int number = 0;
        int leastWeight = Integer.MAX_VALUE;
        for (int i = 0; i < instance.units.size(); i++) {
            String unit = instance.units.get(i);
            int weight = weight(instance, i + 1);
            int deletions = unit.length() - (end - start);
            if (weight < leastWeight && deletions >= 0 && deletions <= instance.maxDeletions
                    && isSubsequence(instance.target.substring(start, end), unit)) {
                number = i + 1;
                leastWeight = weight;
            }
        }
        return number;
    }

    /** The cost + length of the unit with this number, from 1. */
    static int weight(Instance instance, int number) {
        return instance.costs.get(number - 1) + instance.units.get(number - 1).length();
    }

    private static boolean isSubsequence(String piece, String unit) {
        int matched = 0;
        for (int i = 0; i < unit.length() && matched < piece.length(); i++) {
            if (unit.charAt(i) == piece.charAt(matched)) {
                matched++;
            }
        }
        return matched == piece.length();
    }
}
