package imprint.parser.internal.assertion;

import imprint.language.Language;
import imprint.parser.Source;
import imprint.parser.internal.scanning.Scanner;
import imprint.rule.internal.Triple;
import imprint.term.Span;
import imprint.term.Term;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Reads one triple or one side condition, of a proof or of a rule. Its errors point into the text that it is given. */
public final class TripleReader {
    private final Function<Scanner, AssertionReader> readers;

    private TripleReader(Function<Scanner, AssertionReader> readers) {
        this.readers = readers;
    }

    public static TripleReader ofProofs(Vocabulary vocabulary) {
        return new TripleReader(scanner -> new AssertionReader(scanner, vocabulary));
    }

    public static TripleReader ofRules(Language language) {
        return new TripleReader(scanner -> new PatternReader(scanner, language));
    }

    /** Returns the two assertions of the triple that a text begins with, if it begins with one. */
    public static Option<Tuple2<Bracketed, Bracketed>> bounds(String text) {
        List<Bracketed> all = Bracketed.at(text, 0).isDefined() ? Bracketed.in(text) : List.empty();
        return Option.when(all.size() > 1 && all.head().start() == 0, () -> Tuple.of(all.head(), all.get(1)))
                .filter(both ->
                        !text.substring(both._1().end(), both._2().start()).isBlank());
    }

    /** Reads the triple at an offset, and takes what reads the command between its assertions. */
    public Triple triple(
            Source source, String text, int offset, Tuple2<Bracketed, Bracketed> bounds, Function<Span, Term> command) {
        Function<Bracketed, Term> assertion = place -> whole(
                source,
                text,
                new Span(
                        offset + place.content().start(),
                        offset + place.content().end()),
                AssertionReader::assertion);
        return new Triple(
                assertion.apply(bounds._1()),
                command.apply(new Span(
                        offset + bounds._1().end(), offset + bounds._2().start())),
                assertion.apply(bounds._2()),
                bounds._1().marksTotal() || bounds._2().marksTotal());
    }

    /** Reads side conditions, with commas between them. */
    public List<Term> conditions(Source source, String text, Span span) {
        return whole(source, text, span, reader -> {
            List<Term> all = List.empty();
            do {
                all = all.append(reader.condition());
            } while (reader.scanner.take(",") && !reader.scanner.atEnd());
            return all;
        });
    }

    /** Reads an assertion, or else a number. */
    public Term term(Source source) {
        return whole(source, source.text(), new Span(0, source.text().length()), AssertionReader::term);
    }

    private <T> T whole(Source source, String text, Span span, Function<AssertionReader, T> reading) {
        Scanner scanner = new Scanner(source, text);
        scanner.focus(span.start(), span.end());
        AssertionReader reader = readers.apply(scanner);
        T read = reading.apply(reader);
        reader.requireEnd();
        return read;
    }
}
