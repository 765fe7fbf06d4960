import java.util.LinkedHashMap;
import java.util.Map;

/** Solvable instances, named for what they stress. */
final class Families {
    private static final int UNITS = 80;
    private static final int TARGET_LENGTH = 20_000;
    private static final int UNIT_LENGTH = 100;

    private final RandomDna dna;

    private Families(long seed) {
        dna = new RandomDna(seed);
    }

    /** One instance of each family, at the statement's limits. */
    static Map<String, Instance> generate(long seed) {
        Families make = new Families(seed);
        Map<String, Instance> all = new LinkedHashMap<>();
        all.put("d1-long", make.random("ACGT", 80, 100, 1, 1, 500));
        all.put("d1-short", make.random("ACGT", 2, 8, 1, 1, 500));
        all.put("d10", make.random("ACGT", 20, 100, 10, 1, 500));
        all.put("d40", make.random("ACGT", 45, 100, 40, 1, 500));
        all.put("d100", make.random("ACGT", 100, 100, 100, 1, 500));
        all.put("d100-equal-cost", make.random("ACGT", 100, 100, 100, 250, 250));
        all.put("one-letter", make.random("A", 1, 100, 100, 1, 500));
        all.put("two-letters", make.random("AC", 90, 100, 60, 1, 500));
        all.put("skewed", make.random(Text.repeat("A", 32) + "C", 90, 100, 20, 1, 500));
        all.put("skewed-d1", make.random(Text.repeat("A", 199) + "C", 50, 100, 1, 1, 500));
        all.put("near-miss", make.nearMiss());
        return all;
    }

    /** An instance so small that only start-up counts. */
    static Instance small(long seed) {
        RandomDna dna = new RandomDna(seed);
        Instance units = new Instance("", 6);
        for (int i = 0; i < 7; i++) {
            units.add(dna.between(1, 40), dna.word("ACGT", 9));
        }
        return units.withTarget(dna.buildable(units, 40));
    }

    /**
     * Cheap long units whose windows in a random T are about as long as their shortest piece, so
     * that matches come and go with no pattern. Dear single letters make T buildable.
     */
    private Instance nearMiss() {
        Instance instance = new Instance(dna.word("ACGT", TARGET_LENGTH), 62)
                .add(500, "A").add(500, "C").add(500, "G").add(500, "T");
        while (instance.units.size() < UNITS) {
            instance.add(dna.between(1, 20), dna.word("ACGT", dna.between(96, UNIT_LENGTH)));
        }
        return instance;
    }

    private Instance random(String alphabet, int minLength, int maxLength, int maxDeletions,
            int minCost, int maxCost) {
        Instance units = new Instance("", maxDeletions);
        for (int i = 0; i < UNITS; i++) {
            units.add(dna.between(minCost, maxCost),
                    dna.word(alphabet, dna.between(minLength, maxLength)));
        }
        return units.withTarget(dna.buildable(units, TARGET_LENGTH - UNIT_LENGTH));
    }
}
