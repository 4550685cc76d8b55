package imprint.parser.internal.scanning;

import imprint.parser.Source;
import imprint.term.Name;
import imprint.term.Span;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The lines of an outline or a rule file that have something on them, with comments turned into spaces. */
public final class Lines {
    public final Source source;
    public final String text;
    public final List<Line> all;

    /** A line without the white space around it. */
    public record Line(int number, int indentation, int start, int end) {
        public Span span() {
            return new Span(start, end);
        }

        public Line from(int offset) {
            return new Line(number, indentation, offset, end);
        }

        public Line upTo(int offset) {
            return new Line(number, indentation, start, offset);
        }
    }

    public Lines(Source source, Comments comments) {
        this.source = source;
        this.text = withoutComments(source, comments);
        Scanner scanner = new Scanner(source, text);
        List<Line> lines = List.empty();
        for (int number = 1, from = 0; from <= text.length(); number++) {
            int to = text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from);
            String line = text.substring(from, to);
            int start = to - line.stripLeading().length();
            lines = line.isBlank()
                    ? lines
                    : lines.prepend(new Line(
                            number,
                            scanner.indentation(start),
                            start,
                            from + line.stripTrailing().length()));
            from = to + 1;
        }
        this.all = lines.reverse();
    }

    private static String withoutComments(Source source, Comments comments) {
        String text = source.text();
        Scanner scanner = new Scanner(source, text, comments);
        StringBuilder plain = new StringBuilder(text);
        for (int at = 0; at < text.length(); at++) {
            boolean isBarOrArrow =
                    text.startsWith("---", at) || text.startsWith("--\n", at) || text.startsWith("-->", at);
            int after = isBarOrArrow || Character.isWhitespace(text.charAt(at)) ? at : scanner.afterBlank(at);
            for (int inside = at; inside < after; inside++) {
                plain.setCharAt(inside, text.charAt(inside) == '\n' ? '\n' : ' ');
            }
            at = after > at ? after - 1 : afterQuotation(text, at, text.length());
        }
        return plain.toString();
    }

    /** Returns the offset of the mark that closes a quotation on its line, or the given offset if none opens there. */
    public static int afterQuotation(String text, int at, int end) {
        for (int closing = at + 1; text.charAt(at) == '"' && closing < end && text.charAt(closing) != '\n'; closing++) {
            if (text.charAt(closing) == '"') {
                return closing;
            }
        }
        return at;
    }

    /** Returns 1 for an opening bracket, -1 for a closing one, and otherwise 0. The signs {@code <} and {@code >} are no brackets. */
    public static int changeOfDepth(char next) {
        return switch (next) {
            case '(', '[', '{', '⟨', '⟦', '⟅' -> 1;
            case ')', ']', '}', '⟩', '⟧', '⟆' -> -1;
            default -> 0;
        };
    }

    public String textOf(Line line) {
        return text.substring(line.start(), line.end()).strip();
    }

    /** Returns the first word of a line, or the empty string. */
    public String firstWord(Line line) {
        return text.substring(line.start(), Math.min(line.end(), Name.endOfWord(text, line.start())));
    }

    /** Returns the line without its first word and the spaces after that. */
    public Line afterFirstWord(Line line) {
        int at = line.start() + firstWord(line).length();
        while (at < line.end() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return line.from(at);
    }

    public SyntaxError error(Line line, String reason) {
        return new SyntaxError(source, line.span(), reason);
    }

    /** Returns the parts of a line between spaces. A quotation is one part, spaces and all. */
    public List<Line> words(Line line) {
        List<Line> words = List.empty();
        for (int at = line.start(); at < line.end(); at++) {
            int start = at;
            while (at < line.end() && !Character.isWhitespace(text.charAt(at))) {
                at = afterQuotation(text, at, line.end()) + 1;
            }
            words = at > start ? words.prepend(line.from(start).upTo(at)) : words;
        }
        return words.reverse();
    }

    /** Returns the part of a line before the last occurrence of a word, and the part after it if it occurs. */
    public Tuple2<Line, Option<Line>> splitAt(Line line, String word) {
        return words(line)
                .findLast(part -> textOf(part).equals(word))
                .map(part -> Tuple.of(line.upTo(part.start()), Option.some(line.from(part.end()))))
                .getOrElse(Tuple.of(line, Option.none()));
    }
}
