import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The subsequence DP cell by cell, then every length of every unit. It is the benchmark's
 * yardstick, and the tests' reference where the oracle is too slow. It reads only clean input.
 */
final class Baseline {
    private static final long UNREACHABLE = Long.MAX_VALUE / 2;

    private Baseline() {
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in =
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        String target = in.readLine();
        String[] sizes = in.readLine().split(" ");
        Instance instance = new Instance(target, Integer.parseInt(sizes[1]));
        for (int i = Integer.parseInt(sizes[0]); i > 0; i--) {
            instance.add(Integer.parseInt(in.readLine()), in.readLine());
        }
        System.out.println(solve(instance));
    }

    /** Returns "P U", or "prefix L" if only L letters of T can be built. */
    static String solve(Instance instance) {
        int length = instance.target.length();
        char[][] units = new char[instance.units.size()][];
        int[][] columns = new int[units.length][];
        for (int u = 0; u < units.length; u++) {
            units[u] = instance.units.get(u).toCharArray();
            columns[u] = new int[units[u].length];
        }
        long[] cost = new long[length + 1];
        int[] count = new int[length + 1];
        Arrays.fill(cost, 1, length + 1, UNREACHABLE);
        int built = 0;
        for (int end = 1; end <= length; end++) {
            for (int u = 0; u < units.length; u++) {
                int longest = extend(columns[u], units[u], instance.target.charAt(end - 1));
                int shortest = Math.max(1, units[u].length - instance.maxDeletions);
                relax(cost, count, end, shortest, longest, instance.costs.get(u) + units[u].length);
            }
            built = cost[end] < UNREACHABLE ? end : built;
        }
        StringBuilder answer = new StringBuilder();
        return (built < length ? answer.append("prefix ").append(built)
                : answer.append(cost[length]).append(' ').append(count[length])).toString();
    }

    /**
     * Appends a letter to the text. column[j] is the length of the text's longest suffix that is a
     * subsequence of unit[0..j]. Returns that length for the whole unit.
     */
    private static int extend(int[] column, char[] unit, char letter) {
        int diagonal = 0;
        int longest = 0;
        for (int j = 0; j < unit.length; j++) {
            longest = unit[j] == letter ? diagonal + 1 : longest;
            diagonal = column[j];
            column[j] = longest;
        }
        return longest;
    }

    private static void relax(long[] cost, int[] count, int end, int shortest, int longest,
            int costIfAllDeleted) {
        for (int kept = shortest; kept <= longest; kept++) {
            int start = end - kept;
            long total = cost[start] + costIfAllDeleted - kept;
            if (total < cost[end] || total == cost[end] && count[start] + 1 < count[end]) {
                cost[end] = total;
                count[end] = count[start] + 1;
            }
        }
    }
}
