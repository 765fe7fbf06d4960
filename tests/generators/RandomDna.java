import java.util.Random;

/** Seeded random strings. An alphabet may repeat a letter to make it more likely. */
final class RandomDna {
    private final Random random;

    RandomDna(long seed) {
        random = new Random(seed);
        random.nextLong(); // the first values of neighbouring seeds are nearly equal
    }

    int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    String word(String alphabet, int length) {
        StringBuilder word = new StringBuilder();
        while (word.length() < length) {
            word.append(alphabet.charAt(random.nextInt(alphabet.length())));
        }
        return word.toString();
    }

    /** Joins randomly shortened units until there are at least so many letters. */
    String buildable(Instance instance, int length) {
        StringBuilder target = new StringBuilder();
        while (target.length() < length) {
            StringBuilder piece =
                    new StringBuilder(instance.units.get(random.nextInt(instance.units.size())));
            int deletions = between(0, Math.min(instance.maxDeletions, piece.length() - 1));
            for (int i = 0; i < deletions; i++) {
                piece.deleteCharAt(random.nextInt(piece.length()));
            }
            target.append(piece);
        }
        return target.toString();
    }
}
