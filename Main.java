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
    private static final String ALPHABET = "ACGT"; // a letter is stored as its index in here
    private static final int MAX_TARGET_LENGTH = 200_000;
    private static final int MAX_UNITS = 800;
    private static final int MAX_UNIT_LENGTH = 1_000;
    private static final int MAX_COST = 1_000_000;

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
        System.exit(run(args, System.in, System.out, System.err));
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

        Windows[] windows = new Matcher(target).match(units);

        Planner planner = new Planner(target, windows);
        int built = planner.search();
        if (built < target.length) {
            throw new Failure(NO_PLAN, "no plan exists: the longest prefix of T that can be built"
                    + " has length " + built + (warning == null ? "" : "; " + warning));
        }
        if (warning != null) {
            err.println("warning: " + warning);
        }
        return withPlan ? planner.answer().concat(planner.table()) : planner.answer();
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
     */
    private static final class Unit {
        final int number;   // its place in the input, from 1
        final byte[] letters;
        final int weight;
        final int shortest; // the length of the shortest useful piece that Dmax allows

        Unit(int number, int cost, byte[] letters, int maxDeletions) {
            this.number = number;
            this.letters = letters;
            weight = cost + letters.length;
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

        Unit[] readUnits() throws IOException, Failure {
            Unit[] units = new Unit[readNumber("N", 1, MAX_UNITS)];
            int maxDeletions = readNumber("Dmax", 0, UNLIMITED);
            for (unitNumber = 1; unitNumber <= units.length; unitNumber++) {
                int cost = readNumber("the cost of unit", 0, MAX_COST);
                byte[] letters = readLetters("unit", MAX_UNIT_LENGTH, false);
                units[unitNumber - 1] = new Unit(unitNumber, cost, letters, maxDeletions);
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
                mayWait = value <= max;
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
            switch (current) {
                case 'A': case 'a': return 0;
                case 'C': case 'c': return 1;
                case 'G': case 'g': return 2;
                case 'T': case 't': return 3;
                default: return -1;
            }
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

        /** Decodes the next character. Outside UTF-16, only blanks have more than one byte. */
        private void advance() throws IOException {
            int first = nextByte();
            if (utf16) {
                int second = nextByte();
                current = second == END ? END : bigEndian ? first << 8 | second : second << 8 | first;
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

        private int nextByte() throws IOException {
            if (taken == filled) {
                taken = 0;
                filled = mayWait || source.available() > 0 ? source.read(buffer) : END;
            }
            return taken < filled ? buffer[taken++] & 0xFF : END;
        }
    }

    /** Stage 2. */
    private static final class Matcher {
        private final long[][] before; // before[x]: the boundaries just before a letter x
        private final long[][] after;  // after[x]: the boundaries just after one
        private final long[] everywhere;

        Matcher(byte[] target) {
            int words = target.length / Long.SIZE + 1;
            before = new long[ALPHABET.length()][words];
            after = new long[ALPHABET.length()][words];
            for (int position = 0; position < target.length; position++) {
                mark(target[position], position);
            }
            everywhere = new long[words];
            Arrays.fill(everywhere, -1L);
            everywhere[words - 1] >>>= 63 - target.length % 64;
        }

        private void mark(int letter, int position) {
            before[letter][position >> 6] |= 1L << position;
            after[letter][position + 1 >> 6] |= 1L << position + 1;
        }

        Windows[] match(Unit[] units) {
            Windows[] windows = new Windows[units.length];
            for (int i = 0; i < units.length; i++) {
                byte[] letters = units[i].letters;
                long[] rights = everywhere.clone();
                long[] lefts = everywhere.clone();
                for (int first = 0, last = letters.length - 1; last >= 0; first++, last--) {
                    step(rights, before[letters[first]], lefts, after[letters[last]]);
                }
                windows[i] = new Windows(units[i], lefts, rights);
            }
            return windows;
        }

        private static void step(long[] rights, long[] goRight, long[] lefts, long[] goLeft) {
            long carryRight = 0;
            long carryLeft = 0;
            for (int up = 0, down = lefts.length - 1; down >= 0; up++, down--) {
                long moved = rights[up] & goRight[up];
                rights[up] = rights[up] ^ moved | moved << 1 | carryRight;
                carryRight = moved >>> 63;

                moved = lefts[down] & goLeft[down];
                lefts[down] = lefts[down] ^ moved | moved >>> 1 | carryLeft;
                carryLeft = moved << 63;
            }
        }
    }

    private static final class Windows {
        final Unit unit;
        private final long[] lefts;
        private final long[] rights;
        private final int[] leftsBefore;
        private final int[] rightsBefore;

        Windows(Unit unit, long[] lefts, long[] rights) {
            this.unit = unit;
            this.lefts = lefts;
            this.rights = rights;
            leftsBefore = new int[lefts.length];
            rightsBefore = new int[rights.length];
            for (int word = 1; word < lefts.length; word++) {
                tally(word);
            }
        }

        private void tally(int word) {
            leftsBefore[word] = leftsBefore[word - 1] + Long.bitCount(lefts[word - 1]);
            rightsBefore[word] = rightsBefore[word - 1] + Long.bitCount(rights[word - 1]);
        }

        boolean cover(int start, int end) {
            return countBelow(start + 1, lefts, leftsBefore) > countBelow(end, rights, rightsBefore);
        }

        private static int countBelow(int position, long[] bits, int[] before) {
            return before[position >> 6] + Long.bitCount(bits[position >> 6] & (1L << position) - 1);
        }
    }

    /** Stage 3. */
    private static final class Planner {
        private static final int COUNT_BITS = 20;
        private static final long UNREACHABLE = Long.MAX_VALUE / 2;
        private static final int BLOCK = 32;

        private final byte[] target;
        private final Windows[] windows;
        private final long[] best;
        private final int[] lastStart;
        private final int[] lastUnit;
        private final int[] nextCheap;
        private final int[] unlinked;
        private int unlinkedCount;
        private final int[] cursor;
        private final int[] shortlist;
        private int shortlistSize;
        private int longestUnit;
        private int recent;

        Planner(byte[] target, Windows[] matched) {
            this.target = target;
            windows = new Windows[matched.length];
            for (int i = 0; i < matched.length; i++) {
                int place = i;
                for (; place > 0 && windows[place - 1].unit.weight > matched[i].unit.weight; place--) {
                    windows[place] = windows[place - 1];
                }
                windows[place] = matched[i];
                longestUnit = Math.max(longestUnit, matched[i].unit.letters.length);
            }
            best = new long[target.length + 1];
            lastStart = new int[best.length];
            lastUnit = new int[best.length];
            nextCheap = new int[best.length];
            unlinked = new int[best.length];
            cursor = new int[windows.length];
            shortlist = new int[windows.length];
        }

        int search() {
            link(0);
            for (int first = 1; first <= target.length; first += BLOCK) {
                searchBlock(first, Math.min(first + BLOCK - 1, target.length));
            }
            int built = target.length;
            while (best[built] == UNREACHABLE) {
                built--;
            }
            return built;
        }

        private void searchBlock(int first, int last) {
            shortlistSize = 0;
            for (int u = 0; u < windows.length; u++) {
                int start = last - windows[u].unit.shortest;
                if (start >= 0 && windows[u].cover(start, first)) {
                    shortlist[shortlistSize++] = u;
                }
            }
            for (int end = first; end <= last; end++) {
                settle(end);
                link(end);
            }
        }

        private void settle(int end) {
            best[end] = UNREACHABLE;
            recent = cheapestIn(Math.max(recent, end - longestUnit), end - 1);
            for (int i = 0; i < shortlistSize; i++) {
                int u = shortlist[i];
                long price = ((long) windows[u].unit.weight << COUNT_BITS) + 1;
                if (best[recent] + price >= best[end]) {
                    break;
                }
                relax(u, price, end);
            }
        }

        private void relax(int u, long price, int end) {
            int latest = end - windows[u].unit.shortest;
            int start = cursor[u];
            for (; start <= latest; start++) {
                start = cheapestIn(start, latest);
                if (best[start] + price >= best[end]) {
                    break;
                }
                if (windows[u].cover(start, end)) {
                    best[end] = best[start] + price;
                    lastStart[end] = start;
                    lastUnit[end] = u;
                    break;
                }
            }
            cursor[u] = start;
        }

        private int cheapestIn(int first, int last) {
            int cheapest = first;
            while (nextCheap[cheapest] <= last) {
                cheapest = nextCheap[cheapest];
            }
            return cheapest;
        }

        private void link(int end) {
            while (best[end] != UNREACHABLE && unlinkedCount > 0
                    && best[unlinked[unlinkedCount - 1]] >= best[end]) {
                nextCheap[unlinked[--unlinkedCount]] = end;
            }
            nextCheap[end] = Integer.MAX_VALUE;
            unlinked[unlinkedCount++] = end;
        }

        String answer() {
            long total = best[target.length];
            return new StringBuilder().append((total >> COUNT_BITS) - target.length).append(' ')
                    .append(total % (1 << COUNT_BITS)).append('\n').toString();
        }

        String table() {
            String[] rows = new String[(int) (best[target.length] % (1 << COUNT_BITS))];
            for (int i = rows.length - 1, end = target.length; end > 0; i--, end = lastStart[end]) {
                rows[i] = row(windows[lastUnit[end]].unit, lastStart[end], end);
            }
            return "from\tto\tunit\tcost\tletters\n".concat(String.join("", rows));
        }

        private String row(Unit unit, int start, int end) {
            StringBuilder row = new StringBuilder().append(start + 1).append('\t').append(end)
                    .append('\t').append(unit.number)
                    .append('\t').append(unit.weight - (end - start)).append('\t');
            int position = start;
            for (byte letter : unit.letters) {
                boolean kept = position < end && target[position] == letter;
                row.append((kept ? ALPHABET : "acgt").charAt(letter));
                position += kept ? 1 : 0;
            }
            return row.append('\n').toString();
        }
    }
}
