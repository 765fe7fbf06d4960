import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/** Solvable instances, named for what they stress. */
final class Families {
    static final int UNITS = 80;
    static final int TARGET_LENGTH = 20_000;
    static final int UNIT_LENGTH = 100;

    private final RandomDna dna;

    private Families(long seed) {
        dna = new RandomDna(seed);
    }

    /** One instance of each family, at the statement's limits. */
    static Map<String, Instance> generate(long seed) {
        return new Families(seed).all();
    }

    private Map<String, Instance> all() {
        IntSupplier anyCost = () -> dna.between(1, 500);
        IntSupplier equalCost = () -> 250;
        Map<String, Instance> all = new LinkedHashMap<>();
        all.put("d1-long", withDmax(1, "ACGT", lengths(80, 100), anyCost));
        all.put("d1-short", withDmax(1, "ACGT", lengths(2, 8), anyCost));
        all.put("d10", withDmax(10, "ACGT", lengths(20, 100), anyCost));
        all.put("d40", withDmax(40, "ACGT", lengths(45, 100), anyCost));
        all.put("d100", withDmax(100, "ACGT", lengths(100, 100), anyCost));
        all.put("d100-equal-cost", withDmax(100, "ACGT", lengths(100, 100), equalCost));
        all.put("one-letter", withDmax(100, "A", lengths(1, 100), anyCost));
        all.put("two-letters", withDmax(60, "AC", lengths(90, 100), anyCost));
        all.put("skewed", withDmax(20, Text.repeat("A", 32) + "C", lengths(90, 100), anyCost));
        all.put("skewed-d1", withDmax(1, Text.repeat("A", 199) + "C", lengths(50, 100), anyCost));
        all.put("near-miss", nearMiss());
        return all;
    }

    /** An instance so small that only start-up counts. */
    static Instance small(long seed) {
        RandomDna dna = new RandomDna(seed);
        Instance stock = new Instance("", 6);
        while (stock.units.size() < 7) {
            stock.add(dna.between(1, 40), dna.word("ACGT", 9));
        }
        return stock.withTarget(dna.buildable(stock, 40));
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

    private Instance withDmax(int dmax, String alphabet, IntSupplier length, IntSupplier cost) {
        Instance stock = new Instance("", dmax);
        while (stock.units.size() < UNITS) {
            stock.add(cost.getAsInt(), dna.word(alphabet, length.getAsInt()));
        }
        return stock.withTarget(dna.buildable(stock, TARGET_LENGTH - UNIT_LENGTH));
    }

    private IntSupplier lengths(int min, int max) {
        return () -> dna.between(min, max);
    }
}
