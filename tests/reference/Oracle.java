import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The statement, taken literally: makes every choice of deletions in every unit, then tries every
 * concatenation of the results. It takes exponential time, so it is for small instances.
 */
final class Oracle {
    private final String target;
    private final Map<String, Integer> pieceCosts = new HashMap<>();
    private final List<String> pieces;
    private long leastCost = Long.MAX_VALUE;
    private int fewestUnits;
    private int longestBuilt;

    private Oracle(Instance instance) {
        target = instance.target;
        for (int i = 0; i < instance.units.size(); i++) {
            shorten(instance.units.get(i), 0, instance.maxDeletions, instance.costs.get(i));
        }
        pieceCosts.remove(""); // it would add cost and no letters
        pieces = new ArrayList<>(pieceCosts.keySet());
        concatenate("", 0, 0);
    }

    /** Returns "P U", or the solver's error if no plan exists. */
    static String solve(Instance instance) {
        Oracle oracle = new Oracle(instance);
        return oracle.longestBuilt < oracle.target.length() ? Result.NO_PLAN + oracle.longestBuilt
                : oracle.leastCost + " " + oracle.fewestUnits;
    }

    private void shorten(String piece, int from, int deletionsLeft, int cost) {
        pieceCosts.merge(piece, cost, Math::min);
        for (int i = from; i < piece.length() && deletionsLeft > 0; i++) {
            shorten(piece.substring(0, i) + piece.substring(i + 1), i, deletionsLeft - 1, cost + 1);
        }
    }

    private void concatenate(String built, long cost, int units) {
        longestBuilt = Math.max(longestBuilt, built.length());
        boolean better = cost < leastCost || cost == leastCost && units < fewestUnits;
        if (built.equals(target) && better) {
            leastCost = cost;
            fewestUnits = units;
        }
        for (String piece : pieces) {
            if (target.startsWith(piece, built.length())) {
                concatenate(built + piece, cost + pieceCosts.get(piece), units + 1);
            }
        }
    }
}
