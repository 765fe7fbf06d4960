import java.io.IOException;
import java.util.Arrays;

/**
 * The README's algorithm with no bit tricks: the subsequence DP cell by cell, then every length of
 * every unit. It is the benchmark's yardstick, and the tests' reference where the oracle is too
 * slow.
 */
final class Baseline {
    private static final long UNREACHABLE = Long.MAX_VALUE / 2;

    final long[] bestWeight; // best[e] = (bestWeight[e], bestCount[e])
    final int[] bestCount;
    private int built;       // the length of the longest prefix that has a plan

    Baseline(Instance instance) {
        int length = instance.target.length();
        char[][] units = new char[instance.units.size()][];
        int[][] start = new int[units.length][]; // start[u][j] = u's start[j][e] at the current end
        for (int u = 0; u < units.length; u++) {
            units[u] = instance.units.get(u).toCharArray();
            start[u] = new int[units[u].length + 1];
        }
        bestWeight = new long[length + 1];
        bestCount = new int[length + 1];
        Arrays.fill(bestWeight, 1, length + 1, UNREACHABLE);
        for (int end = 1; end <= length; end++) {
            for (int u = 0; u < units.length; u++) {
                nextColumn(start[u], units[u], end, instance.target.charAt(end - 1));
                int shortest = Math.max(1, units[u].length - instance.maxDeletions);
                int longest = end - start[u][units[u].length];
                int weight = instance.costs.get(u) + units[u].length;
                choose(end, shortest, longest, weight);
            }
            if (bestWeight[end] < UNREACHABLE) {
                built = end;
            }
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.println(new Baseline(PlainReader.read(System.in)).answer());
    }

    /** Returns "P U", or the solver's error if no plan exists. */
    String answer() {
        int length = bestWeight.length - 1;
        long cost = bestWeight[length] - length;
        return built < length ? Result.NO_PLAN + built : cost + " " + bestCount[length];
    }

    /** Stage 2: turns the column start[.][end - 1] into start[.][end], given T's end-th letter. */
    private static void nextColumn(int[] start, char[] unit, int end, char letter) {
        int diagonal = start[0]; // start[j - 1][end - 1]
        int above = end;         // start[j - 1][end]
        start[0] = end;
        for (int j = 1; j <= unit.length; j++) {
            above = unit[j - 1] == letter ? diagonal : above;
            diagonal = start[j];
            start[j] = above;
        }
    }

    /** Stage 3: tries one unit, cut to each length k in its range, as the last piece before end. */
    private void choose(int end, int shortest, int longest, int weight) {
        for (int k = shortest; k <= longest; k++) {
            long total = bestWeight[end - k] + weight;
            int count = bestCount[end - k] + 1;
            if (total < bestWeight[end] || total == bestWeight[end] && count < bestCount[end]) {
                bestWeight[end] = total;
                bestCount[end] = count;
            }
        }
    }
}
