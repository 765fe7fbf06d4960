import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;

/**
 * Genetic engineering: builds the DNA string T from priced units, each shortened by at most Dmax
 * deletions, at the least cost P and, at that cost, from the fewest units U.
 *
 * <pre>
 * $ javac -d build Main.java
 * $ echo "ACAGCA  2 1  2 ACC  3 AGCTA" | java -cp build Main
 * 7 2
 * </pre>
 *
 * <p>The data pass through three stages, top to bottom: Reader, Matcher, Planner. Positions in T
 * are the boundaries 0..|T| between its letters, and T[s..e) is the text from boundary s to e.
 *
 * <p>A run is one cold JVM, so the path to the answer uses no Scanner, lambda, format or + on
 * strings: the first use of each loads many classes.
 */
public final class Main {
    private static final String LETTERS = "ACGTacgt"; // stored as 0..3, in either case
    private static final int ALPHABET_SIZE = 4;
    private static final int MAX_TARGET_LENGTH = 200_000;
    private static final int MAX_UNITS = 800;
    private static final int MAX_UNIT_LENGTH = 1_000;
    private static final int MAX_COST = 1_000_000;
    private static final long WEIGHT_SCALE = 1 << 20; // more than any plan has pieces

    private static final int SOLVED = 0;
    private static final int NO_PLAN = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_MEMORY = 3;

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

    private Main() {
    }

    public static void main(String[] args) {
        int status = run(args, System.in, System.out, System.err);
        if (status != SOLVED) {
            System.exit(status); // on newer JDKs, a slower way out than returning
        }
    }

    /** Does all that the command does and returns its exit status. */
    static int run(String[] args, InputStream in, PrintStream out, PrintStream err) {
        try {
            out.print(respond(args, in, err));
            if (out.checkError()) {
                throw new Failure(BAD_INPUT, "cannot write to standard output");
            }
            return SOLVED;
        } catch (Failure e) {
            err.println("error: " + e.getMessage().replaceAll("\\p{Cntrl}", "?"));
            return e.status;
        } catch (OutOfMemoryError e) {
            err.println("error: this input needs more memory; give it with java -Xmx256m");
            return NO_MEMORY;
        }
    }

    /** Returns the text that the command line asks for. */
    private static String respond(String[] args, InputStream in, PrintStream err) throws Failure {
        boolean withPlan = false;
        String file = null;
        for (String arg : args) {
            if (arg.equals("--help")) {
                return HELP;
            } else if (arg.equals("--plan")) {
                withPlan = true;
            } else if (arg.startsWith("-") && !arg.equals("-")) {
                throw new Failure(BAD_INPUT, "unknown option " + arg + "; try --help");
            } else if (file != null) {
                throw new Failure(BAD_INPUT, "expected one FILE, found a second: " + arg);
            } else {
                file = arg;
            }
        }
        boolean fromStdin = file == null || file.equals("-");
        try (InputStream source = fromStdin ? in : new FileInputStream(file)) {
            return solve(source, withPlan, err);
        } catch (IOException e) {
            String name = fromStdin ? "standard input" : '"' + file + '"';
            throw new Failure(BAD_INPUT, "cannot read " + name + ": " + e.getMessage());
        }
    }

    /** Runs the three stages. */
    private static String solve(InputStream source, boolean withPlan, PrintStream err)
            throws IOException, Failure {
        Reader reader = new Reader(source);
        byte[] target = reader.readTarget();
        Unit[] units = reader.readUnits();
        String warning = reader.checkForSurplus();

        Matcher matcher = new Matcher(target, units);

        Planner planner = new Planner(target, units, matcher);
        int built = planner.search();
        if (built < target.length) {
            throw new Failure(NO_PLAN, "no plan exists: the longest prefix of T that can be built"
                    + " has length " + built + (warning == null ? "" : "; " + warning));
        }
        if (warning != null) {
            err.println("warning: " + warning);
        }
        return planner.report(withPlan);
    }

    /** A reason to stop, told in one line. */
    private static final class Failure extends Exception {
        private static final long serialVersionUID = 1;
        final int status;

        Failure(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    /**
     * A basic unit. A piece of k letters cut from it costs cost + length - k, and the k of a plan
     * add up to |T|. So P = (the sum of cost + length) - |T|: however a unit is cut, it has one
     * weight, cost + length, and the lightest plan is the cheapest.
     *
     * <p>Its price is weight * WEIGHT_SCALE + 1. A sum of prices then holds the total weight above
     * the number of pieces, so one comparison orders plans by P, then U. Sums stay below 2^58.
     */
    private static final class Unit {
        final int number;   // its place in the input, from 1
        final byte[] letters;
        final long price;
        final int shortest; // the length of the shortest useful piece that Dmax allows

        Unit(int number, int cost, byte[] letters, int maxDeletions) {
            this.number = number;
            this.letters = letters;
            price = (cost + letters.length) * WEIGHT_SCALE + 1;
            shortest = Math.max(1, letters.length - maxDeletions);
        }
    }

    /**
     * Stage 1: reads words between blanks, one character ahead; lines matter only to messages.
     * It stops at the first fault, and waits for no input after the last unit.
     */
    private static final class Reader {
        private static final int END = -1;
        private static final int CTRL_Z = 0x1A;
        private static final int NO_BREAK_SPACE = 0xA0;
        private static final int BYTE_ORDER_MARK = 0xFEFF;
        private static final int UNLIMITED = Integer.MAX_VALUE;
        private static final int QUOTE_LENGTH = 20;

        private final InputStream source;
        private final byte[] buffer = new byte[8192]; // buffer[taken..filled) is still unread
        private int taken;
        private int filled;
        private boolean mayWait = true; // if not, the input ends with what has arrived
        private boolean utf16;
        private boolean bigEndian;
        private int current = ' ';      // the next character to parse, or END
        private int line = 1;           // the line that it is on
        private int unitNumber;         // the unit that it belongs to; 0 before the first

        Reader(InputStream source) {
            this.source = source;
        }

        byte[] readTarget() throws IOException, Failure {
            return readLetters("T", MAX_TARGET_LENGTH, true);
        }

        /** Reads N, Dmax and the units, and returns the units by rising price. */
        Unit[] readUnits() throws IOException, Failure {
            Unit[] units = new Unit[readNumber("N", 1, MAX_UNITS)];
            int maxDeletions = readNumber("Dmax", 0, UNLIMITED);
            for (unitNumber = 1; unitNumber <= units.length; unitNumber++) {
                int cost = readNumber("the cost of unit", 0, MAX_COST);
                byte[] letters = readLetters("unit", MAX_UNIT_LENGTH, false);
                Unit unit = new Unit(unitNumber, cost, letters, maxDeletions);
                int place = unitNumber - 1; // one step of an insertion sort
                for (; place > 0 && units[place - 1].price > unit.price; place--) {
                    units[place] = units[place - 1];
                }
                units[place] = unit;
            }
            return units;
        }

        /** Returns a warning if more data have already arrived, and otherwise null. */
        String checkForSurplus() throws IOException {
            mayWait = false;
            skipBlanks();
            return current == END ? null : "line " + line + ": ignored " + quote("")
                    + " and the rest after the last unit; is N too small?";
        }

        /** Reads a word of letters and, if it may wrap, the words of letters that follow. */
        private byte[] readLetters(String name, int limit, boolean mayWrap)
                throws IOException, Failure {
            byte[] letters = new byte[128];
            int length = 0;
            skipBlanks();
            do {
                for (int letter = letter(); letter >= 0; letter = letter()) {
                    if (length == limit) {
                        throw expected(name, "at most " + limit + " letters", "more");
                    }
                    if (length == letters.length) {
                        letters = Arrays.copyOf(letters, 2 * length);
                    }
                    letters[length++] = (byte) letter;
                    advance();
                }
                if (length == 0 || inWord()) {
                    throw expected(name, "letters A, C, G, T", quote(""));
                }
                if (mayWrap) {
                    skipBlanks();
                }
            } while (mayWrap && current >= 'A');
            return Arrays.copyOf(letters, length);
        }

        /** Reads a whole number in min..max. If max is UNLIMITED, larger numbers count as max. */
        private int readNumber(String name, int min, int max) throws IOException, Failure {
            StringBuilder digits = new StringBuilder();
            long value = 0;
            skipBlanks();
            while (current >= '0' && current <= '9' && value <= max) {
                value = Math.min(10 * value + current - '0', UNLIMITED);
                if (digits.length() <= QUOTE_LENGTH) {
                    digits.append((char) current);
                }
                mayWait = value <= max; // past the limit, refuse at once
                advance();
            }
            if (digits.length() == 0 || inWord() || value < min || value > max) {
                String range = "from " + min + (max == UNLIMITED ? " up" : " to " + max);
                throw expected(name, "a whole number " + range, quote(digits.toString()));
            }
            return (int) value;
        }

        private Failure expected(String name, String form, String found) {
            return new Failure(BAD_INPUT, "line " + line + ": expected " + name
                    + (unitNumber > 0 ? " " + unitNumber : "") + " (" + form + "), found " + found);
        }

        /** Shows the current word in printable ASCII, given the part of it already parsed. */
        private String quote(String parsed) throws IOException {
            mayWait = false;
            StringBuilder word = new StringBuilder(parsed);
            for (; inWord() && word.length() <= QUOTE_LENGTH; advance()) {
                boolean printable = current > ' ' && current <= '~';
                String form = printable ? "%c" : current <= 0xFF ? "\\x%02X" : "\\u%04X";
                word.append(String.format(form, current));
            }
            return word.length() == 0 ? "the end of the input"
                    : "\"" + word + (word.length() > QUOTE_LENGTH ? "...\"" : "\"");
        }

        /** The index of the current character in the alphabet, in either case, or -1. */
        private int letter() {
            return LETTERS.indexOf(current) % ALPHABET_SIZE;
        }

        private boolean inWord() {
            return current != END && current != ' ' && (current < '\t' || current > '\r')
                    && current != NO_BREAK_SPACE && current != BYTE_ORDER_MARK && current != CTRL_Z;
        }

        private void skipBlanks() throws IOException {
            for (int previous = ' '; current != END && !inWord(); advance()) {
                if (current == '\r' || current == '\n' && previous != '\r') {
                    line++;
                }
                previous = current;
            }
        }

        /** Decodes the next character. Of UTF-8, it knows only the sequences that are blanks. */
        private void advance() throws IOException {
            int first = nextByte();
            if (utf16) {
                int second = nextByte();
                int both = bigEndian ? first << 8 | second : second << 8 | first;
                current = second == END ? END : both;
            } else if (first == 0xFE && skipByte(0xFF) || first == 0xFF && skipByte(0xFE)) {
                utf16 = true;
                bigEndian = first == 0xFE;
                current = BYTE_ORDER_MARK;
            } else if (first == 0xEF && skipByte(0xBB) && skipByte(0xBF)) {
                current = BYTE_ORDER_MARK;
            } else {
                current = first == 0xC2 && skipByte(0xA0) ? NO_BREAK_SPACE : first;
            }
        }

        private boolean skipByte(int wanted) throws IOException {
            int found = nextByte();
            if (found != wanted && found != END) {
                taken--;
            }
            return found == wanted;
        }

        /** Once it has returned END, it never reads again. */
        private int nextByte() throws IOException {
            if (taken == filled) {
                taken = 0;
                filled = mayWait || source.available() > 0 ? source.read(buffer) : END;
            }
            return taken < filled ? buffer[taken++] & 0xFF : END;
        }
    }

    /**
     * Stage 2: finds the maximal windows of T that are subsequences of each unit. A unit can be
     * cut to any stretch of T that lies in one of its windows and is at least unit.shortest long,
     * and to no other. So the windows describe every match of every length at every end.
     *
     * <p>Put a token on each boundary of T. For each letter of the unit in turn, every token with
     * that letter on its right steps over it. Each token thus matches greedily, as far as the unit
     * can take it, and the places where tokens come to rest are the windows' right ends. The same
     * sweep in a mirror gives their left ends. No window contains another, so the k-th left end
     * belongs to the k-th right end. For T = ACAGCA and the unit ACC, the tokens rest on 2, 3, 5
     * and 6, and the windows are AC, A, C and A.
     *
     * <p>Time: 2 |T| / 64 word steps for each letter of each unit, whatever Dmax is.
     */
    private static final class Matcher {
        private final int length;
        private final Tokens[] rightEnds; // by unit
        private final Tokens[] leftEnds;  // by unit, mirrored: measured from the end of T

        Matcher(byte[] target, Unit[] units) {
            length = target.length;
            // Bit p of forward[x] is set if letter x follows boundary p; backward is its mirror.
            long[][] forward = new long[ALPHABET_SIZE][length / 64 + 1];
            long[][] backward = new long[ALPHABET_SIZE][length / 64 + 1];
            for (int p = 0; p < length; p++) {
                forward[target[p]][p >> 6] |= 1L << p;
                backward[target[length - 1 - p]][p >> 6] |= 1L << p;
            }
            rightEnds = new Tokens[units.length];
            leftEnds = new Tokens[units.length];
            for (int u = 0; u < units.length; u++) {
                byte[] letters = units[u].letters;
                rightEnds[u] = new Tokens(length);
                leftEnds[u] = new Tokens(length);
                for (int i = 0; i < letters.length; i++) {
                    rightEnds[u].step(forward[letters[i]]);
                    leftEnds[u].step(backward[letters[letters.length - 1 - i]]);
                }
                rightEnds[u].tally();
                leftEnds[u].tally();
            }
        }

        /**
         * Returns 0 or less if some window of unit u has left <= start and right >= end. Otherwise
         * start must grow by at least the result before one does. It takes two counts: the first
         * windows end too soon, the last ones start too late, and any that remain will do.
         */
        int shortfall(int u, int start, int end) {
            int endTooSoon = rightEnds[u].countBelow(end);
            int startTooLate = leftEnds[u].countBelow(length - start);
            return endTooSoon + startTooLate + 1 - rightEnds[u].count;
        }
    }

    /** A set of boundaries, 64 to a word: boundary p is bit p % 64 of word p / 64. */
    private static final class Tokens {
        private final long[] words;
        private final int[] countBefore; // countBefore[w] = the number of tokens in words[0..w)
        int count;

        /** Puts a token on each of the boundaries 0..last. */
        Tokens(int last) {
            words = new long[last / 64 + 1];
            countBefore = new int[words.length];
            Arrays.fill(words, -1L);
            words[last / 64] >>>= 63 - last % 64;
        }

        /** Moves each token that is in the mask from p to p + 1. Tokens that meet merge. */
        void step(long[] mask) {
            long carry = 0; // the token that left the top of the previous word, if any
            for (int w = 0; w < words.length; w++) {
                long moving = words[w] & mask[w];
                words[w] = (words[w] ^ moving) | (moving << 1) | carry;
                carry = moving >>> 63;
            }
        }

        /** Prepares count and countBelow, once the tokens have come to rest. */
        void tally() {
            for (int w = 0; w < words.length; w++) {
                countBefore[w] = count;
                count += Long.bitCount(words[w]);
            }
        }

        int countBelow(int p) {
            long lowerBits = (1L << p) - 1; // Java shifts a long by p % 64
            return countBefore[p >> 6] + Long.bitCount(words[p >> 6] & lowerBits);
        }
    }

    /**
     * Stage 3: a shortest path from boundary 0 to boundary |T|, in which every piece that a unit
     * can give is an edge of that unit's price. Boundaries are settled from left to right.
     *
     * <p>Of all the starts from which a unit reaches an end, only the cheapest matters. As the end
     * moves right, so do the earliest and the latest start, and so does the cheapest between them.
     * One cursor for each unit follows it and never steps back. Time: O(N |T|).
     */
    private static final class Planner {
        private static final long UNREACHABLE = Long.MAX_VALUE / 2; // leaves room to add a price
        private static final int BLOCK = 32; // this many ends share a shortlist of units

        private final byte[] target;
        private final Unit[] units;    // by rising price
        private final Matcher matcher;
        private final long[] best;     // best[e] = the least total price of T[0..e)
        private final int[] lastStart; // that plan's last piece is T[lastStart[e]..e),
        private final int[] lastUnit;  // cut from units[lastUnit[e]]
        private final int[] cursor;    // units[u] has no more use for starts before cursor[u]
        private final int[] nextCheap; // nextCheap[s] = the next reachable e, best[e] <= best[s]
        private final int[] waiting;   // a stack of the boundaries with no such e yet
        private int waitingCount;
        private int longestUnit;
        private int cheapestNearby;    // the cheapest start within longestUnit of the current end

        Planner(byte[] target, Unit[] units, Matcher matcher) {
            this.target = target;
            this.units = units;
            this.matcher = matcher;
            best = new long[target.length + 1];
            lastStart = new int[best.length];
            lastUnit = new int[best.length];
            cursor = new int[units.length];
            nextCheap = new int[best.length];
            waiting = new int[best.length];
            for (Unit unit : units) {
                longestUnit = Math.max(longestUnit, unit.letters.length);
            }
        }

        /** Fills best and returns the length of the longest prefix of T that can be built. */
        int search() {
            int[] shortlist = new int[units.length];
            link(0);
            for (int first = 1; first <= target.length; first += BLOCK) {
                settleBlock(first, Math.min(first + BLOCK - 1, target.length), shortlist);
            }
            int built = target.length;
            while (best[built] == UNREACHABLE) {
                built--;
            }
            return built;
        }

        /**
         * Settles the ends first..last. A piece that ends among them has a window that reaches
         * first and starts by last - shortest; units without one are left off the shortlist.
         */
        private void settleBlock(int first, int last, int[] shortlist) {
            int listed = 0;
            for (int u = 0; u < units.length; u++) {
                int latestStart = last - units[u].shortest;
                if (latestStart >= 0 && matcher.shortfall(u, latestStart, first) <= 0) {
                    shortlist[listed++] = u;
                }
            }
            for (int end = first; end <= last; end++) {
                settle(end, shortlist, listed);
            }
        }

        /** Tries units until one is too dear even from the cheapest start that any could have. */
        private void settle(int end, int[] shortlist, int listed) {
            cheapestNearby = cheapestIn(Math.max(cheapestNearby, end - longestUnit), end - 1);
            long bound = best[cheapestNearby];
            best[end] = UNREACHABLE;
            for (int i = 0; i < listed && bound + units[shortlist[i]].price < best[end]; i++) {
                relax(shortlist[i], end);
            }
            link(end);
        }

        /** Ends the plan for T[0..end) with a piece of units[u], if that improves it. */
        private void relax(int u, int end) {
            int latest = end - units[u].shortest;
            int start = cursor[u];
            while (start <= latest) {
                start = cheapestIn(start, latest);
                long offer = best[start] + units[u].price;
                if (offer >= best[end]) {
                    break; // whether the piece matches makes no difference
                }
                int shortfall = matcher.shortfall(u, start, end);
                if (shortfall <= 0) {
                    best[end] = offer;
                    lastStart[end] = start;
                    lastUnit[end] = u;
                    break;
                }
                start += shortfall; // too early for this end, so for all later ends too
            }
            cursor[u] = start;
        }

        /** The settled boundary in first..last with the least best; the last one in a tie. */
        private int cheapestIn(int first, int last) {
            int cheapest = first;
            while (nextCheap[cheapest] <= last) {
                cheapest = nextCheap[cheapest];
            }
            return cheapest;
        }

        /** Brings nextCheap up to date with a newly settled boundary. */
        private void link(int end) {
            while (best[end] != UNREACHABLE && waitingCount > 0
                    && best[end] <= best[waiting[waitingCount - 1]]) {
                nextCheap[waiting[--waitingCount]] = end;
            }
            nextCheap[end] = Integer.MAX_VALUE;
            waiting[waitingCount++] = end;
        }

        /** The line "P U" and, if asked for, the table of the plan's pieces. */
        String report(boolean withPlan) {
            long cost = best[target.length] / WEIGHT_SCALE - target.length;
            int count = (int) (best[target.length] % WEIGHT_SCALE);
            StringBuilder text = new StringBuilder().append(cost).append(' ').append(count);
            if (withPlan) {
                String[] rows = new String[count];
                for (int end = target.length; end > 0; end = lastStart[end]) {
                    rows[--count] = row(units[lastUnit[end]], lastStart[end], end);
                }
                text.append("\nfrom\tto\tunit\tcost\tletters\n").append(String.join("\n", rows));
            }
            return text.append('\n').toString();
        }

        /** Describes a piece. The letters kept are the leftmost that spell T[start..end). */
        private String row(Unit unit, int start, int end) {
            StringBuilder row = new StringBuilder().append(start + 1).append('\t').append(end)
                    .append('\t').append(unit.number)
                    .append('\t').append(unit.price / WEIGHT_SCALE - (end - start)).append('\t');
            int position = start;
            for (byte letter : unit.letters) {
                boolean kept = position < end && target[position] == letter;
                row.append(LETTERS.charAt(kept ? letter : letter + ALPHABET_SIZE));
                position += kept ? 1 : 0;
            }
            return row.toString();
        }
    }
}
