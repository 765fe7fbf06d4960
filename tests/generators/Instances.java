import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Streams of instances for the property tests. The random ones are seeded. */
final class Instances {
    /** Counts of units past the 32 bits of an int, and near the 64 or 128 of one or two longs. */
    static final int[] MANY_UNITS = {63, 64, 65, 128, 129};
    static final int MAX_COST = 1_000_000; // the solver's limit

    private static final int SURCHARGE = 30; // what manyUnits adds to the costs of a stock
    private static final String[] ALPHABETS = {"A", "AC", "GT", "AAAAAAAC", "ACG", "ACGT"};

    private Instances() {
    }

    /** Every T of up to 5 letters A and C, with every two units of up to 3, at costs 1 and 1..3. */
    static void allTiny(int maxDeletions, Consumer<Instance> test) {
        List<String> units = allWords(3);
        for (String target : allWords(5)) {
            for (String first : units) {
                for (String second : units) {
                    for (int cost = 1; cost <= 3; cost++) {
                        test.accept(
                                new Instance(target, maxDeletions).add(1, first).add(cost, second));
                    }
                }
            }
        }
    }

    /** Small enough for the oracle. A third have a random T, which often has no plan. */
    static void small(Consumer<Instance> test) {
        RandomDna dna = new RandomDna(2);
        int maxLength = 6;
        for (int round = 0; round < 5000; round++) {
            int count = dna.between(1, 5);
            Instance stock = stock(dna, count, maxLength, dna.between(0, maxLength + 1));
            int length = dna.between(1, 7);
            test.accept(stock.withTarget(round % 3 == 0 ? dna.word("ACGT", length)
                    : dna.buildable(stock, length)));
        }
    }

    /** With cost proportional to length and no deletions, every plan has the same P. */
    static void tiedInCost(Consumer<Instance> test) {
        RandomDna dna = new RandomDna(3);
        for (int round = 0; round < 2000; round++) {
            Instance stock = new Instance("", round % 2);
            for (int i = 0; i < 8; i++) {
                int length = dna.between(1, 4);
                stock.add(2 * length, dna.word("AC", length));
            }
            test.accept(stock.withTarget(dna.buildable(stock, 8)));
        }
    }

    /** Up to 10 units of up to 140 letters. A fifth have random letters in the middle of T. */
    static void medium(int rounds, Consumer<Instance> test) {
        RandomDna dna = new RandomDna(5);
        for (int round = 0; round < rounds; round++) {
            int maxLength = dna.between(1, round % 2 == 0 ? 12 : 140);
            int count = dna.between(1, 10);
            Instance stock = stock(dna, count, maxLength, dna.between(0, maxLength));
            test.accept(stock.withTarget(dna.buildable(stock, dna.between(1, 400))
                    + (round % 5 == 0 ? dna.word("ACGT", 3) + dna.buildable(stock, 70) : "")));
        }
    }

    /**
     * Each count in MANY_UNITS. One unit is far longer than the rest, and is in turn the cheapest
     * or the dearest, so the groups' longest units differ both ways.
     */
    static void manyUnits(Consumer<Instance> test) {
        RandomDna dna = new RandomDna(4);
        int maxLength = 8;
        for (int count : MANY_UNITS) {
            for (int round = 0; round < 40; round++) {
                Instance stock = stock(dna, count - 1, maxLength, dna.between(0, maxLength + 1));
                stock.costs.replaceAll(cost -> cost + SURCHARGE);
                String longUnit = dna.word("ACGT", 25);
                stock.add(round % 2 == 0 ? 0 : MAX_COST, longUnit);
                test.accept(stock.withTarget(
                        dna.buildable(stock, 20) + longUnit + dna.buildable(stock, 10)));
            }
        }
    }

    /** Counts in binary behind a leading 1, with A for 0 and C for 1. */
    private static List<String> allWords(int maxLength) {
        List<String> words = new ArrayList<>();
        for (int bits = 2; bits < 2 << maxLength; bits++) {
            String binary = Integer.toBinaryString(bits).substring(1);
            words.add(binary.replace('0', 'A').replace('1', 'C'));
        }
        return words;
    }

    /**
     * Random units over one of the alphabets; some are duplicates, and costs are often equal. A
     * quarter of the stocks have their costs stretched over nearly the solver's whole range. That
     * keeps their ties, and shows an overflow in a comparison.
     */
    private static Instance stock(RandomDna dna, int count, int maxLength, int maxDeletions) {
        String alphabet = ALPHABETS[dna.between(0, ALPHABETS.length - 1)];
        int quarter = dna.between(1, 4);
        int maxCost = quarter <= 2 ? 3 : 500;
        int stretch = quarter == 4 ? (MAX_COST - SURCHARGE) / maxCost : 1;
        Instance stock = new Instance("", maxDeletions);
        for (int i = 0; i < count; i++) {
            boolean duplicate = i > 0 && dna.between(0, 9) == 0;
            stock.add(stretch * dna.between(0, maxCost), duplicate ? stock.units.get(i - 1)
                    : dna.word(alphabet, dna.between(1, maxLength)));
        }
        return stock;
    }
}
