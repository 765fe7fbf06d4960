import java.util.ArrayList;
import java.util.List;

/** One problem, as the tests see it. */
final class Instance {
    final String target;
    final int maxDeletions;
    final List<String> units = new ArrayList<>();
    final List<Integer> costs = new ArrayList<>();

    Instance(String target, int maxDeletions) {
        this.target = target;
        this.maxDeletions = maxDeletions;
    }

    Instance add(int cost, String unit) {
        costs.add(cost);
        units.add(unit);
        return this;
    }

    /** The same units and Dmax with another T. */
    Instance withTarget(String other) {
        Instance copy = new Instance(other, maxDeletions);
        copy.units.addAll(units);
        copy.costs.addAll(costs);
        return copy;
    }

    /** The instance as an input file. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(target + "\n" + units.size() + " " + maxDeletions);
        for (int i = 0; i < units.size(); i++) {
            text.append('\n').append(costs.get(i)).append('\n').append(units.get(i));
        }
        return text.append('\n').toString();
    }
}
