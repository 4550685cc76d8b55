package imprint.parser.internal.typed;

import imprint.notation.Notation;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Form;
import io.vavr.collection.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A loop unfolds into a conditional and a skip. Where the program has none of its own, they are written in the loop's style. */
final class UnfoldedLoops {
    private UnfoldedLoops() {}

    static Notation inStyleOfLoop(Notation notation, Predicate<Construct> isTyped) {
        List<String> words = notation.form(Constructs.WHILE).literals().map(Form.Literal::text);
        if (!words.head().equalsIgnoreCase("while")
                || !notation.form(Constructs.SKIP)
                        .literals()
                        .map(word -> word.text().toLowerCase(Locale.ROOT))
                        .equals(List.of("skip"))) {
            return notation;
        }
        UnaryOperator<String> cased = text -> words.head().equals("WHILE") ? text.toUpperCase(Locale.ROOT) : text;
        Notation withSkip =
                isTyped.test(Constructs.SKIP) ? notation : notation.with(Constructs.SKIP, cased.apply("skip"));
        String template = cased.apply(conditional(
                words.map(word -> word.toLowerCase(Locale.ROOT)),
                notation.form(Constructs.IF).isEnclosed()));
        return isTyped.test(Constructs.IF)
                ? withSkip
                : withSkip.with(
                        Constructs.IF,
                        template.endsWith("#2") ? Form.prefix(Form.CONTROL, template) : Form.closed(template));
    }

    private static String conditional(List<String> loop, boolean isUsuallyClosed) {
        String condition = loop.get(1).equals("(") ? "if (#0)" : "if #0";
        if (!loop.contains("do")) {
            return condition + " { #1 } else { #2 }";
        }
        boolean isClosed = !loop.contains("begin") && List.of("od", "end").contains(loop.last());
        // Without brackets, an else could be taken for that of a conditional in the loop's body.
        return condition
                + (isClosed && isUsuallyClosed ? " then #1 else #2" : " then #1:body else #2")
                + (isClosed ? " " + loop.last().replace("od", "fi") : "");
    }
}
