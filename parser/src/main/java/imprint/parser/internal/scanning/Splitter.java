package imprint.parser.internal.scanning;

import imprint.term.Form;
import imprint.term.Span;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Cuts a judgment into the holes of a form, before any of them is read. Arrows and angle brackets are made of the same
 * characters as operators, so only a cut whose parts can all be read is the right one.
 */
public final class Splitter {
    private static final int MOST_CUTS = 200;

    private final Scanner scanner;
    private final String text;

    public Splitter(Scanner scanner) {
        this.scanner = scanner;
        this.text = scanner.text;
    }

    /** Returns each way that the text can be the form, as the span of each hole by its index. */
    public List<TreeMap<Integer, Span>> cuts(List<Form.Piece> pieces, Span span) {
        Deque<TreeMap<Integer, Span>> found = new ArrayDeque<>();
        cut(pieces, span.start(), span.end(), false, TreeMap.empty(), found);
        return List.ofAll(found);
    }

    private void cut(
            List<Form.Piece> pieces,
            int from,
            int end,
            boolean mustTouch,
            TreeMap<Integer, Span> holes,
            Deque<TreeMap<Integer, Span>> found) {
        int at = from;
        while (!mustTouch && at < end && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (pieces.isEmpty()) {
            if (text.substring(at, end).isBlank() && found.size() < MOST_CUTS) {
                found.add(holes);
            }
        } else if (pieces.head() instanceof Form.Literal literal) {
            if (literal.isSpace()) {
                cut(pieces.tail(), at, end, false, holes, found);
            }
            for (String spelling : literal.isSpace() ? List.<String>empty() : Spellings.ofJudgment(literal.text())) {
                scanner.focus(at, end);
                if (scanner.standsAt(at, spelling)) {
                    boolean wordFollows = pieces.tail()
                            .headOption()
                            .exists(next -> next instanceof Form.Literal word && word.isWord());
                    cut(pieces.tail(), at + spelling.length(), end, wordFollows, holes, found);
                }
            }
        } else {
            int index = ((Form.Hole) pieces.head()).index();
            for (int to :
                    pieces.tail().isEmpty() ? List.of(end) : outsideBrackets(at, end, firstCharacters(pieces.tail()))) {
                if (to > at) {
                    cut(pieces.tail(), to, end, false, holes.put(index, new Span(at, to)), found);
                }
            }
        }
    }

    private static String firstCharacters(List<Form.Piece> pieces) {
        for (Form.Piece piece : pieces) {
            if (piece instanceof Form.Literal literal && !literal.isSpace()) {
                return Spellings.initials(Spellings.ofJudgment(literal.text()));
            }
        }
        return "";
    }

    /** Returns the offsets of some characters where they stand outside all brackets that open after the start. */
    public List<Integer> outsideBrackets(int from, int end, String characters) {
        List<Integer> offsets = List.empty();
        for (int at = from, depth = 0; at < end && depth >= 0; at = Lines.afterQuotation(text, at, end) + 1) {
            char next = text.charAt(at);
            offsets = depth == 0 && characters.indexOf(next) >= 0 ? offsets.prepend(at) : offsets;
            depth += Lines.changeOfDepth(next);
        }
        return offsets.reverse();
    }
}
