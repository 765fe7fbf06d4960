import java.io.IOException;

/** What a failed test shows of long texts and of crashes. */
final class ReportTests {
    private static final String PRINT = "best 12 345\n";
    private static final String PRINTS = Text.repeat(PRINT, 10_000);
    private static final String FRAME = "\tat Main.depth(Main.java:9)\n";
    private static final String CRASH = "java.lang.StackOverflowError\n";
    private static final String TRACE = CRASH + Text.repeat(FRAME, 1024);
    private static final String TOP = CRASH + Text.repeat(FRAME, 8) + "\t[1016 frames left out]\n";
    private static final String JDK_FRAME = "\tat java.util.Map.get(Map.java:7)\n";
    private static final String DEEP_TRACE = CRASH + Text.repeat(JDK_FRAME, 100) + FRAME
            + "\tat Main.run(Main.java:5)\n";
    private static final String RESCUED = "\tat Main.depth(Main.java:9) [first in Main.java]\n";

    private ReportTests() {
    }

    static void addTo(TestGroup tests) {
        tests.add("a long text keeps both ends", ReportTests::longTexts);
        tests.add("a trace keeps its top, and its first frame in Main.java", ReportTests::traces);
        tests.add("a crash is called by its class, and a complaint is whole", ReportTests::reasons);
        tests.add("long texts are shown from their first difference", ReportTests::differences);
        tests.add("the solver's prints are quoted from their start", ReportTests::strayPrints);
    }

    private static void longTexts() throws Exception {
        String whole = Text.repeat("A", 800);
        String end = Text.repeat("A", 150);
        Check.equal("at the limit", whole, Excerpt.of(whole));
        Check.equal("past it", end + "[501 characters left out]" + end, Excerpt.of(whole + "A"));
        Check.equal("lines", Text.repeat(PRINT, 25) + "[119411 characters left out]\n"
                + Text.repeat(PRINT, 24) + "7 2\n", Excerpt.of(PRINTS + "7 2\n"));

        Result noisy = new Result(1, PRINTS, PRINTS, 0);
        expectCut(Check.complaint(() -> noisy.expectAnswer("")));
        expectCut(Check.complaint(() -> noisy.expect(1, "", PRINTS)));
        expectCut(Check.complaint(() -> noisy.expectError(1, "x")));
        expectCut(Check.complaint(() -> noisy.expectStatus(0)));
        expectCut(Check.reason(new IllegalStateException(PRINTS)));
    }

    static void expectCut(String complaint) {
        Check.that(complaint.length() < 2000 && complaint.contains(" characters left out]"),
                "not cut: " + Check.show(complaint));
    }

    private static void traces() {
        Check.equal("quoted", "\"" + TOP + "\"", Check.show(TRACE));
        Check.equal("amid prints", Excerpt.of(PRINTS) + TOP + Excerpt.of(PRINTS),
                Excerpt.of(PRINTS + TRACE + PRINTS));
        String wordy = "java.lang.Error: " + Text.repeat("A", 20_000) + "\n";
        Check.equal("with a long message", Excerpt.of(PRINTS) + Excerpt.of(wordy) + FRAME,
                Excerpt.of(PRINTS + wordy + FRAME));
        Check.equal("deep in the JDK", CRASH + Text.repeat(JDK_FRAME, 8)
                + "\t[94 frames left out]\n" + RESCUED, Excerpt.of(DEEP_TRACE));
        String wrapped = Excerpt.of(CRASH + JDK_FRAME + "Caused by: " + DEEP_TRACE + PRINTS + "7");
        Check.that(wrapped.endsWith("7\n" + RESCUED), "in a cause: " + wrapped);
    }

    private static void reasons() {
        for (Error fault : new Error[] {new StackOverflowError(), new AssertionError()}) {
            Check.equal("first line", fault.getClass().getName(),
                    Check.reason(fault).split("\n")[0]);
        }
        Check.equal("a control code", "java.lang.Error: \\u001B",
                Check.reason(new Error("\u001B")).split("\n")[0]);
        AssertionError fault = new AssertionError(PRINTS);
        Check.equal("a test's complaint", PRINTS, Check.reason(fault));
        fault.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("Main", "depth", "Main.java", 9)});
        expectCut(Check.reason(fault));
    }

    private static void differences() throws Exception {
        String half = Text.repeat("A", 10_000);
        String context = "\"" + Text.repeat("A", 20);
        Check.equal("complaint", "T\n  expected: " + context + "C\"\n  actual:   " + context + "\""
                + "\n  shown from character 9981; they first differ at 10001",
                Check.complaint(() -> Check.equal("T", half + "C", half)));
        Check.equal("byte by byte", "\n  expected: \"c\"\n  actual:   \"\\u00C4\\u008D\"",
                Check.bothSides("c", "\u00C4\u008D"));
        for (int same = 0; same < 1000; same++) {
            String start = PRINTS.substring(0, same);
            String shown = Check.bothSides(start + "C" + half, start + "G" + half);
            Check.that(shown.matches("(?s).*CA.*\n.*GA.*"), "alike after " + same + " characters");
        }
    }

    private static void strayPrints() throws Exception {
        StrayPrints prints = new StrayPrints();
        prints.write(Text.bytes("WARNING: not from the solver"));
        Check.equal("silence", "none", Check.complaint(prints::expectNone));
        uncaughtException(prints, "7");
        prints.write(Text.bytes("WARNING: nor is this"));
        Check.equal("one byte", "they got 1 byte(s), starting with\n  \"7\"",
                Check.complaint(prints::expectNone));
        uncaughtException(prints, "\r\n" + DEEP_TRACE);
        Check.equal("whole frames", "they got 3486 byte(s), starting with\n  \"7\n" + CRASH
                + Text.repeat(JDK_FRAME, 16) + RESCUED + "\"", Check.complaint(prints::expectNone));
    }

    /** Its name makes this pass for a dying thread, so that the test needs no sound solver. */
    private static void uncaughtException(StrayPrints prints, String text) throws IOException {
        prints.write(Text.bytes(text));
    }
}
