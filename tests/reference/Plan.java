import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The lines that --plan must print under its header, by the manual's tie rule. */
final class Plan {
    private Plan() {
    }

    /** Among optimal plans, pieces are picked from the last one back. A plan must exist. */
    static List<String> linesFromLast(Instance instance, Baseline baseline) {
        List<String> lines = new ArrayList<>();
        int end = instance.target.length();
        while (end > 0) {
            int start = startOfLastPiece(instance, baseline, end);
            lines.add(line(instance, start, end));
            end = start;
        }
        return lines;
    }

    /** The least cost + length wins, then the first unit in the input, then the shortest piece. */
    private static int startOfLastPiece(Instance instance, Baseline baseline, int end) {
        Function<Integer, Integer> unit = start -> Definition.cheapest(instance, start, end);
        Function<Integer, Integer> weight = start -> Definition.weight(instance, unit.apply(start));
        Function<Integer, Integer> length = start -> end - start;
        int longestUnit = instance.units.stream().mapToInt(String::length).max().getAsInt();
        // The piece must end an optimal plan. Counts come first, since a unit is slow to find.
        return IntStream.range(Math.max(0, end - longestUnit), end).boxed()
                .filter(start -> baseline.bestCount[start] + 1 == baseline.bestCount[end])
                .filter(start -> unit.apply(start) != 0)
                .filter(start -> baseline.bestWeight[start] + weight.apply(start)
                        == baseline.bestWeight[end])
                .min(Comparator.comparing(weight).thenComparing(unit).thenComparing(length)).get();
    }

    /** A piece keeps the leftmost letters that spell it. */
    private static String line(Instance instance, int start, int end) {
        int number = Definition.cheapest(instance, start, end);
        String unit = instance.units.get(number - 1);
        StringBuilder letters = new StringBuilder(unit.toLowerCase(Locale.ROOT));
        int kept = -1;
        for (char letter : instance.target.substring(start, end).toCharArray()) {
            kept = unit.indexOf(letter, kept + 1);
            letters.setCharAt(kept, letter);
        }
        int cost = Definition.weight(instance, number) - (end - start);
        return (start + 1) + "\t" + end + "\t" + number + "\t" + cost + "\t" + letters + "\n";
    }
}
