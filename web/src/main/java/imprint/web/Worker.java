package imprint.web;

import org.teavm.jso.JSExport;

/** What the page's worker calls. */
public final class Worker {
    private static final Playground PLAYGROUND = new Playground();

    private Worker() {}

    /** Answers a {@link Request} in JSON. */
    @JSExport
    public static String answer(
            String view,
            String format,
            String language,
            String program,
            String state,
            String input,
            String rules,
            String proof,
            int step,
            int columns,
            int limit) {
        return PLAYGROUND.answer(new Request(
                view, format, new Request.Input(language, program, state, input, rules, limit), proof, step, columns));
    }
}
