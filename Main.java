import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Genetic engineering: builds the DNA string T from priced units, each shortened by at most Dmax
 * deletions, at the least cost P and, at that cost, from the fewest units U.
 *
 * <pre>
 * $ echo ACAGCA  2 1  2 ACC  3 AGCTA | java Main.java
 * 7 2
 * </pre>
 *
 * <p>Number the boundaries around T's letters from 0 to |T|. The stretch T[s..e) is the text from
 * boundary s to e. A piece is what deletions leave of a unit, and a price is one number that orders
 * plans by cost, then by count (see Unit). There are three stages:
 *
 * <pre>
 * 1. Reader   reads T, the units and Dmax.
 * 2. Matcher  finds cheapest(e, k), the unit of least price that can be cut to T[e-k..e), by a
 *             bounded-deletion subsequence DP. For a unit u, start[j][e] is the least s for which
 *             T[s..e) is a subsequence of u's first j letters. From start[0][e] = e and
 *             start[j][0] = 0,
 *                 start[j][e] = start[j - 1][e - 1]   if T's e-th letter is u's j-th
 *                               start[j - 1][e]       otherwise
 *             and u can be cut to T[e-k..e) exactly if
 *                 max(1, |u| - Dmax) <= k <= e - start[|u|][e]
 * 3. Planner  finds best[e], the least total price of T[0..e). From best[0] = 0,
 *                 best[e] = min over k of best[e - k] + price[cheapest(e, k)]
 * </pre>
 *
 * <p>N units of up to L letters take O(ceil(N/64) L |T|) time. A run is one cold JVM, in which
 * Scanner, lambdas, format and + on strings load many classes. So only errors and warnings use any
 * of those four at run time.
 */
public final class Main {
    private static final int ALPHABET_SIZE = 4;
    private static final int MAX_TARGET_LENGTH = 200_000;
    private static final int MAX_UNITS = 800;
    private static final int MAX_UNIT_LENGTH = 1_000;
    private static final int MAX_COST = 1_000_000;
    private static final int BLOCK_SIZE = 8192; // of input and output, in bytes

    private Main() {
    }

    /** Runs the three stages and prints the result. */
    private static void solve(Reader reader, boolean withPlan, PrintStream out)
            throws IOException, Failure {
        byte[] target = reader.readTarget();
        Unit[] units = reader.readUnits();
        Arrays.sort(units); // stable, so equal prices keep input order; a unit's index is its rank

        Matcher[] matchers = Matcher.forGroups(target, units);
        Planner planner = new Planner(target.length, units);
        Choices choices = new Choices();
        for (int end = 1; end <= target.length; end++) {
            choices.clear();
            for (Matcher matcher : matchers) {
                matcher.fill(end, choices);
            }
            planner.settle(end, choices);
        }

        int built = planner.longestPrefix();
        if (built < target.length) {
            throw new Failure(Failure.NO_PLAN, "no plan exists: the longest prefix of T that"
                    + " can be built has length " + built);
        }
        StringBuilder text = new StringBuilder();
        text.append(planner.cost()).append(' ').append(planner.count()).append('\n');
        if (withPlan) {
            appendPlan(planner, target, text, out);
        }
        out.print(text);
    }

    /**
     * A basic unit. A piece of k letters cut from it costs cost + length - k. Together, the pieces
     * of any plan have |T| letters. So P = (the sum of cost + length) - |T|: however a unit is cut,
     * it has one weight, cost + length, and the lightest plan is the cheapest.
     *
     * <p>Its price is weight * SCALE + 1. A sum of prices then holds the total weight above the
     * number of pieces, so one comparison orders plans by P, then U. The sum fits a long: fewer
     * than 2^18 pieces, times a weight below 2^20, times SCALE, is below 2^58.
     */
    static final class Unit implements Comparable<Unit> {
        static final long SCALE = 1 << 20; // more than any plan has pieces

        final int number;     // its place in the input, from 1
        final byte[] letters; // 0..3 for A, C, G and T, as Reader.letter codes them
        final long price;
        final int shortest;   // the length of the shortest useful piece that Dmax allows

        Unit(int number, int cost, byte[] letters, int maxDeletions) {
            this.number = number;
            this.letters = letters;
            price = (cost + letters.length) * SCALE + 1;
            shortest = Math.max(1, letters.length - maxDeletions);
        }

        /** What a piece of this many letters costs, its deletions included. */
        long pieceCost(int length) {
            return price / SCALE - length;
        }

        @Override
        public int compareTo(Unit other) {
            return Long.compare(price, other.price);
        }
    }

    /** What stage 2 hands to stage 3 for one end e. At our limits, all ends would take 800 MB. */
    static final class Choices {
        static final int NONE = -1;

        final int[] cheapest; // cheapest[k] = the rank of cheapest(e, k), or NONE
        int longest;          // past this k, all is NONE
        private final int[] blank = new int[MAX_UNIT_LENGTH + 1];

        Choices() {
            Arrays.fill(blank, NONE);
            cheapest = blank.clone();
        }

        /** In a cold JVM, this native copy beats Arrays.fill, whose loop waits for the JIT. */
        void clear() {
            System.arraycopy(blank, 0, cheapest, 0, longest + 1);
            longest = 0;
        }

        void put(int length, int rank) {
            cheapest[length] = rank;
            if (length > longest) {
                longest = length;
            }
        }
    }

    /**
     * Stage 2, for a group of up to 64 units. The last DP row, start[|u|][.], never decreases from
     * left to right. So two sets describe it: its distinct values s, and the last e that has each.
     * Each such T[s..e) is a window of u: a stretch, perhaps empty, that is a subsequence of u and
     * cannot be extended. It opens at s and closes at e. One Sweep finds where windows close, and a
     * mirrored one where they open. No window contains another, so the first to open is the first
     * to close, and so on: the two sets pair in order, and no window needs to be stored.
     *
     * <p>A long is a set of units, with bit u for the rank firstRank + u (bit slicing). So one
     * operation serves the whole group, and a set's lowest bit is its cheapest unit.
     */
    static final class Matcher {
        private final int firstRank;
        private final long[] allowed; // allowed[k] = the units that may be cut to k > 0 letters
        private final long[] closes;  // closes[p] = the units with a window that ends at p < |T|
        private final long[] opens;   // opens[p] = those with one, not yet dropped, starting at p
        private int firstOpen;        // before this boundary, opens is empty
        private int shortest = MAX_UNIT_LENGTH; // below this length, allowed is empty

        /** The dearest group comes first, so that cheaper ones overwrite its choices. */
        static Matcher[] forGroups(byte[] target, Unit[] units) {
            Matcher[] matchers = new Matcher[(units.length + 63) / 64];
            for (int first = 0; first < units.length; first += 64) {
                Unit[] group = Arrays.copyOfRange(units, first, Math.min(first + 64, units.length));
                matchers[matchers.length - 1 - first / 64] = new Matcher(target, group, first);
            }
            return matchers;
        }

        private Matcher(byte[] target, Unit[] group, int firstRank) {
            this.firstRank = firstRank;
            allowed = new long[MAX_UNIT_LENGTH + 2]; // fill looks one past the longest window
            int longest = 0;
            for (int u = 0; u < group.length; u++) {
                shortest = Math.min(shortest, group[u].shortest);
                longest = Math.max(longest, group[u].letters.length);
                for (int k = group[u].shortest; k <= group[u].letters.length; k++) {
                    allowed[k] |= 1L << u;
                }
            }
            Sweep forward = new Sweep(group, longest, false);
            Sweep backward = new Sweep(group, longest, true);
            closes = new long[target.length];
            opens = new long[target.length + 1];
            for (int p = 0, mirror = target.length; mirror > 0; p++, mirror--) {
                closes[p] = forward.visit(target[p]);
                opens[mirror] = backward.visit(target[mirror - 1]);
            }
            opens[0] = backward.everyone; // no token can leave the last boundary of a sweep
        }

        /**
         * Puts the group's cheapest unit for each length into choices, for end = 1, 2, ... in turn.
         * One loop over the starts does two jobs, since two loops are slower in a cold JVM.
         *
         * <p>Drop: a window that closed at end - 1 is of no more use. It is its unit's earliest, so
         * the unit loses its bit in opens at the first start where it still has one.
         *
         * <p>Offer: the windows that remain all reach end, so T[start..end) is a subsequence of
         * each unit with one that opens at or before start. Of those allowed, the cheapest wins.
         *
         * <p>The loop stops once nothing is left to drop and Dmax allows no piece so short.
         */
        void fill(int end, Choices choices) {
            while (opens[firstOpen] == 0) {
                firstOpen++; // a unit never drops its last window, so this stops
            }
            long closing = closes[end - 1]; // the units that have yet to drop a window
            long containing = 0;            // the units with T[start..end) as a subsequence
            for (int start = firstOpen; closing != 0 || end - start >= shortest; start++) {
                // Drop.
                long closed = opens[start] & closing;
                opens[start] ^= closed;
                closing ^= closed;
                // Offer.
                containing |= opens[start];
                long matching = containing & allowed[end - start];
                if (matching != 0) {
                    choices.put(end - start, firstRank + Long.numberOfTrailingZeros(matching));
                }
            }
        }
    }

    /**
     * The DP with one bit for a cell. It keeps only where neighbouring cells differ, an idea from
     * Myers's bit-vector algorithm for edit distance.
     *
     * <p>Row j has a token on boundary p if p = |T| or the row rises,
     * start[j][p + 1] > start[j][p]. Exactly then, from some start, u's first j letters match T up
     * to p and no further. Row 0 has tokens everywhere. One more letter of u extends a match only
     * if it is next in T, so each token with that letter on its right steps over it, and tokens
     * that meet merge. The last row's tokens are where windows close. Tokens never step left, so
     * the table can be filled column by column, that is, one boundary at a time.
     *
     * <p>A subsequence stays one when both strings are read backwards. So mirroring T and u mirrors
     * the windows, and the same sweep then finds where they open. Each unit is mirrored on its own
     * length. A unit that is out of letters moves no token.
     */
    private static final class Sweep {
        final long everyone;           // the whole group
        private final long[][] has;    // has[x][j] = the units whose (j + 1)-th letter is x
        private final long[] arriving; // arriving[j] = those whose token steps here from row j

        Sweep(Unit[] group, int longest, boolean mirrored) {
            everyone = -1L >>> (64 - group.length);
            has = new long[ALPHABET_SIZE][longest];
            arriving = new long[longest];
            for (int u = 0; u < group.length; u++) {
                byte[] letters = group[u].letters;
                for (int j = 0; j < letters.length; j++) {
                    has[letters[mirrored ? letters.length - 1 - j : j]][j] |= 1L << u;
                }
            }
        }

        /** Goes down the next boundary's column. Returns the units with a token in its last row. */
        long visit(byte letterAhead) {
            long[] stepping = has[letterAhead];
            long tokens = everyone;
            for (int j = 0; j < arriving.length; j++) {
                long leaving = tokens & stepping[j];
                tokens = (tokens ^ leaving) | arriving[j];
                arriving[j] = leaving; // for the boundary after this one
            }
            return tokens;
        }
    }

    /**
     * Stage 3: a shortest path from boundary 0 to boundary |T|, in which every piece is an edge of
     * its unit's price. Edges lead only to the right, so boundaries are settled from left to right.
     */
    private static final class Planner {
        private static final long UNREACHABLE = Long.MAX_VALUE / 2; // leaves room to add a price

        private final int targetLength;
        private final Unit[] units;    // by rank
        private final long[] best;     // best[e] = the least total price of T[0..e)
        private final int[] lastStart; // that plan's last piece is T[lastStart[e]..e),
        private final int[] lastRank;  // cut from units[lastRank[e]]

        Planner(int targetLength, Unit[] units) {
            this.targetLength = targetLength;
            this.units = units;
            best = new long[targetLength + 1];
            lastStart = new int[best.length];
            lastRank = new int[best.length];
        }

        /** The recurrence. Among equal totals, the lowest rank wins, then the shortest piece. */
        void settle(int end, Choices choices) {
            long least = UNREACHABLE;
            for (int k = 1; k <= choices.longest; k++) {
                int rank = choices.cheapest[k];
                if (rank != Choices.NONE) {
                    long total = best[end - k] + units[rank].price;
                    if (total < least || total == least && rank < lastRank[end]) {
                        least = total;
                        lastStart[end] = end - k;
                        lastRank[end] = rank;
                    }
                }
            }
            best[end] = least;
        }

        /** The length of the longest buildable prefix. The methods below need it to be T. */
        int longestPrefix() {
            int end = targetLength;
            while (best[end] == UNREACHABLE) {
                end--;
            }
            return end;
        }

        /** P: the plan's total weight, less |T|. */
        long cost() {
            return best[targetLength] / Unit.SCALE - targetLength;
        }

        /** U: the number of the plan's pieces. */
        int count() {
            return (int) (best[targetLength] % Unit.SCALE);
        }

        /** The boundaries on the shortest path, from 0 to |T|. */
        int[] path() {
            int[] path = new int[count() + 1];
            int end = targetLength;
            for (int i = path.length - 1; i > 0; i--) {
                path[i] = end;
                end = lastStart[end];
            }
            return path;
        }

        /** The unit whose piece ends at this boundary of the path. */
        Unit unitEndingAt(int end) {
            return units[lastRank[end]];
        }
    }

    /** Appends the plan to the text. It can outgrow the heap, so full blocks move on to out. */
    private static void appendPlan(Planner planner, byte[] target, StringBuilder text,
            PrintStream out) {
        text.append("from\tto\tunit\tcost\tletters\n");
        int[] path = planner.path();
        for (int i = 1; i < path.length; i++) {
            int start = path[i - 1];
            int end = path[i];
            describe(planner.unitEndingAt(end), target, start, end, text);
            if (text.length() >= BLOCK_SIZE) {
                out.print(text);
                text.setLength(0);
            }
        }
    }

    /** Appends a line of the plan. The letters kept are the leftmost that spell T[start..end). */
    private static void describe(Unit unit, byte[] target, int start, int end, StringBuilder text) {
        text.append(start + 1).append('\t');
        text.append(end).append('\t');
        text.append(unit.number).append('\t');
        text.append(unit.pieceCost(end - start)).append('\t');
        int position = start;
        for (byte letter : unit.letters) {
            if (position < end && target[position] == letter) {
                text.append("ACGT".charAt(letter));
                position++;
            } else {
                text.append("acgt".charAt(letter));
            }
        }
        text.append('\n');
    }

    /**
     * Stage 1: reads words between blanks, one character ahead; lines matter only to messages.
     * After a fault or the last unit, it looks only at what has arrived, so a console never hangs.
     */
    private static final class Reader {
        private static final int END = -1;
        private static final int CTRL_Z = 0x1A;
        private static final int NO_BREAK_SPACE = 0xA0;
        private static final int BYTE_ORDER_MARK = 0xFEFF;
        private static final int MARK_BYTES = 3; // in UTF-8
        private static final int UNLIMITED = Integer.MAX_VALUE;
        private static final int QUOTE_LENGTH = 20;
        private static final int TERMINAL_LINE = 4095; // the bytes of a line that Linux keeps
        private static final boolean WAIT = true;
        private static final boolean NO_WAIT = false;  // the input ends with what has arrived

        private final InputStream source;
        private final List<String> warnings;
        private final byte[] buffer = new byte[BLOCK_SIZE];
        private int taken;                      // buffer[taken..filled) is still unread
        private int filled;
        private boolean ended;                  // once set, source is never read again
        private byte[] letters = new byte[128]; // the T or unit being read
        private boolean warnedOfCutLine;
        private final boolean utf16;
        private final boolean bigEndian;
        private final boolean startsWithMark;
        private int current;    // the next character to parse, or END
        private int line = 1;   // the line that it is on
        private int column;     // its place in that line, from 1
        private int extraBytes; // the line's bytes in UTF-8 so far, less its characters
        private int unitNumber; // the unit being read, from 1; 0 before the first

        Reader(InputStream source, List<String> warnings) throws IOException {
            this.source = source;
            this.warnings = warnings;
            int first = peek(0, WAIT);
            bigEndian = first == 0xFE && peek(1, WAIT) == 0xFF;
            utf16 = bigEndian || first == 0xFF && peek(1, WAIT) == 0xFE;
            advance(WAIT);
            startsWithMark = current == BYTE_ORDER_MARK;
        }

        /** Reads T, which may wrap: it goes on while the next word starts with 'A' or above. */
        byte[] readTarget() throws IOException, Failure {
            int length = 0;
            do {
                length = readLetters("T", length, MAX_TARGET_LENGTH);
                skipBlanks(WAIT);
            } while (current >= 'A');
            return Arrays.copyOf(letters, length);
        }

        /** Reads N, Dmax and the units, and warns if more data have already arrived. */
        Unit[] readUnits() throws IOException, Failure {
            Unit[] units = new Unit[readNumber("N", 1, MAX_UNITS)];
            int maxDeletions = readNumber("Dmax", 0, UNLIMITED);
            for (unitNumber = 1; unitNumber <= units.length; unitNumber++) {
                int cost = readNumber("the cost of unit", 0, MAX_COST);
                int length = readLetters("unit", 0, MAX_UNIT_LENGTH);
                byte[] word = Arrays.copyOf(letters, length);
                units[unitNumber - 1] = new Unit(unitNumber, cost, word, maxDeletions);
            }
            skipBlanks(NO_WAIT);
            if (current != END) {
                warnings.add(place(column) + "ignored " + quote("") + " and the rest after the"
                        + " last unit; is N too small, or is the last unit split by a blank?");
            }
            return units;
        }

        /** Reads a word into letters, from this index on, and returns the index after it. */
        private int readLetters(String name, int from, int limit) throws IOException, Failure {
            skipBlanks(WAIT);
            int end = from;
            for (int letter = letter(); letter >= 0; letter = letter()) {
                if (end == limit) {
                    throw expected(column, name, "at most " + limit + " letters", "more");
                }
                if (end == letters.length) {
                    letters = Arrays.copyOf(letters, 2 * end);
                }
                letters[end++] = (byte) letter;
                advance(WAIT);
            }
            if (end == from || inWord()) {
                throw expected(column, name, "letters A, C, G, T", quote(""));
            }
            return end;
        }

        /** Reads a whole number in min..max. If max is UNLIMITED, larger numbers count as max. */
        private int readNumber(String name, int min, int max) throws IOException, Failure {
            skipBlanks(WAIT);
            int start = column;
            StringBuilder digits = new StringBuilder();
            long value = 0;
            while (current >= '0' && current <= '9' && value <= max) {
                value = Math.min(10 * value + current - '0', UNLIMITED);
                if (digits.length() <= QUOTE_LENGTH) {
                    digits.append((char) current);
                }
                advance(value <= max ? WAIT : NO_WAIT);
            }
            if (digits.length() == 0 || inWord() || value < min || value > max) {
                String range = "from " + min + (max == UNLIMITED ? " up" : " to " + max);
                throw expected(start, name, "a whole number " + range, quote(digits.toString()));
            }
            return (int) value;
        }

        private Failure expected(int start, String name, String form, String found) {
            String item = unitNumber > 0 ? name + " " + unitNumber : name;
            return new Failure(Failure.BAD_INPUT,
                    place(start) + "expected " + item + " (" + form + "), found " + found);
        }

        private String place(int start) {
            return "line " + line + ", column " + start + ": ";
        }

        /** Shows the current word in printable ASCII, given the part of it already parsed. */
        private String quote(String parsed) throws IOException {
            StringBuilder word = new StringBuilder(parsed);
            while (inWord() && word.length() <= QUOTE_LENGTH) {
                word.append((char) current);
                advance(NO_WAIT);
            }
            if (word.length() == 0) {
                return "the end of the input";
            }
            StringBuilder shown = new StringBuilder();
            for (int i = 0; i < Math.min(word.length(), QUOTE_LENGTH); i++) {
                shown.append(printable(word.charAt(i)));
            }
            if (word.length() > QUOTE_LENGTH) {
                shown.append("...");
            }
            return "\"" + shown + "\"";
        }

        private static String printable(char c) {
            if (c > ' ' && c <= '~') {
                return String.valueOf(c);
            }
            return String.format(c <= 0xFF ? "\\x%02X" : "\\u%04X", (int) c);
        }

        /** The current character's place in the alphabet, or -1 if it has none. */
        private int letter() {
            switch (current | 0x20) { // in ASCII, this bit makes a letter lower case
                case 'a':
                    return 0;
                case 'c':
                    return 1;
                case 'g':
                    return 2;
                case 't':
                    return 3;
                default:
                    return -1;
            }
        }

        private boolean inWord() {
            return current != END && !atBlank();
        }

        private boolean atBlank() {
            return current == ' ' || current >= '\t' && current <= '\r'
                    || current == NO_BREAK_SPACE || current == BYTE_ORDER_MARK || current == CTRL_Z;
        }

        /** Moves on to the next word, or to the end of the input. */
        private void skipBlanks(boolean wait) throws IOException {
            while (atBlank()) {
                if (current == '\r' || current == '\n') {
                    skipLineEnd(wait);
                } else if (current == BYTE_ORDER_MARK) {
                    column--; // as in an editor, a mark takes no column
                    extraBytes += MARK_BYTES;
                    advance(wait);
                } else if (current == NO_BREAK_SPACE) {
                    extraBytes++;
                    advance(wait);
                } else {
                    advance(wait);
                }
            }
            if (current == END) {
                warnIfLineCut(); // the last line may have no line end
            }
        }

        /** Moves on to the next line, past a CR, an LF or a CR LF. */
        private void skipLineEnd(boolean wait) throws IOException {
            warnIfLineCut();
            int first = current;
            advance(wait);
            if (first == '\r' && current == '\n') {
                advance(wait);
            }
            line++;
            column = 1;
            extraBytes = 0;
        }

        /**
         * Warns, once in a run, if the line that ends here is just as long as a cut one. A terminal
         * counts bytes: those of UTF-8, or in a code page one for each character. A mark that
         * starts the input may have been pasted with the line, or added later by an editor.
         */
        private void warnIfLineCut() {
            int characters = column - 1;
            int bytes = characters + extraBytes;
            boolean cut = characters == TERMINAL_LINE || bytes == TERMINAL_LINE
                    || line == 1 && startsWithMark && bytes - MARK_BYTES == TERMINAL_LINE;
            if (cut && !warnedOfCutLine) {
                warnings.add("line " + line + ": it has exactly 4,095 characters or UTF-8 bytes,"
                        + " and a Linux terminal cuts a line at 4,095 bytes; if it was longer,"
                        + " save it from an editor");
                warnedOfCutLine = true;
            }
        }

        /** Decodes the next character. Of UTF-8, it knows only the sequences that are blanks. */
        private void advance(boolean wait) throws IOException {
            column++;
            current = peek(0, wait);
            taken++;
            if (utf16) {
                int second = peek(0, wait);
                taken++;
                if (second == END) {
                    current = END;
                } else if (bigEndian) {
                    current = current << 8 | second;
                } else {
                    current = second << 8 | current;
                }
            } else if (current == 0xEF && peek(0, wait) == 0xBB && peek(1, wait) == 0xBF) {
                current = BYTE_ORDER_MARK;
                taken += 2;
            } else if (current == 0xC2 && peek(0, wait) == 0xA0) {
                current = NO_BREAK_SPACE;
                taken++;
            }
        }

        /**
         * The unread byte with this many before it, or END. It stays unread. A peek that does not
         * wait and finds nothing ends the input for good: bytes that arrive later are never read.
         */
        private int peek(int ahead, boolean wait) throws IOException {
            while (taken + ahead >= filled && !ended) {
                filled -= taken;
                System.arraycopy(buffer, taken, buffer, 0, filled);
                taken = 0;
                int count = END;
                if (wait || source.available() > 0) {
                    count = source.read(buffer, filled, buffer.length - filled);
                }
                if (count == END) {
                    ended = true;
                } else {
                    filled += count;
                }
            }
            return taken + ahead < filled ? buffer[taken + ahead] & 0xFF : END;
        }
    }

    /** A reason to stop, told in one line, with its exit status. */
    private static final class Failure extends Exception {
        static final int NO_PLAN = 1;
        static final int BAD_INPUT = 2;
        static final int NO_MEMORY = 3;
        private static final long serialVersionUID = 1;

        final int status;

        Failure(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    private static final String HELP = "Usage: java Main.java [--plan] [FILE]\n"
            + "Prints the least cost P of building T, and the fewest units U at that cost.\n\n"
            + "  FILE    the input; standard input if absent or -\n"
            + "  --plan  also print an optimal plan, deleted letters in lower case\n"
            + "  --help  print this text\n\n"
            + "Input:\n"
            + "  T       the string to build, in the letters A, C, G and T\n"
            + "  N Dmax  the number of units, and the most deletions allowed in one unit\n"
            + "  cost    a whole number \\ once for each\n"
            + "  unit    its letters    / of the N units\n";

    /** Prints what the command line asks for. */
    private static void respond(String[] args, InputStream in, PrintStream out,
            List<String> warnings) throws Failure {
        boolean withPlan = false;
        String file = null;
        for (String arg : args) {
            if (arg.equals("--help")) {
                out.print(HELP);
                return;
            } else if (arg.equals("--plan")) {
                withPlan = true;
            } else if (arg.startsWith("-") && !arg.equals("-")) {
                throw new Failure(Failure.BAD_INPUT, "unknown option " + arg + "; try --help");
            } else if (file != null) {
                throw new Failure(Failure.BAD_INPUT, "expected one FILE, found a second: " + arg);
            } else {
                file = arg;
            }
        }
        boolean fromStdin = file == null || file.equals("-");
        // Stdin stays open: closing it opens /dev/null, which a judge may forbid.
        try (InputStream opened = fromStdin ? null : new FileInputStream(file)) {
            solve(new Reader(fromStdin ? in : opened, warnings), withPlan, out);
        } catch (IOException e) {
            String name = fromStdin ? "standard input" : '"' + file + '"';
            throw new Failure(Failure.BAD_INPUT, "cannot read " + name + ": " + e.getMessage());
        }
    }

    /** Does all that the command does and returns its exit status. */
    static int run(String[] args, InputStream in, PrintStream out, PrintStream err) {
        List<String> warnings = new ArrayList<>();
        try {
            respond(args, in, out, warnings);
            if (out.checkError()) {
                throw new Failure(Failure.BAD_INPUT, "cannot write to standard output");
            }
            for (String warning : warnings) {
                err.println("warning: " + warning);
            }
            return 0;
        } catch (Failure e) {
            warnings.add(0, e.getMessage()); // a warning may explain the error, so it joins it
            err.println("error: " + String.join("; ", warnings).replaceAll("\\p{Cntrl}", "?"));
            return e.status;
        } catch (OutOfMemoryError e) {
            err.println("error: this input needs more memory; give it with java -Xmx256m");
            return Failure.NO_MEMORY;
        }
    }

    public static void main(String[] args) {
        int status = run(args, System.in, System.out, System.err);
        if (status != 0) {
            System.exit(status); // on newer JDKs, a slower way out than returning
        }
    }
}
