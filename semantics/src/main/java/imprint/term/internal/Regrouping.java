package imprint.term.internal;

import imprint.term.Node;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;

/** The ways to bracket a sequence of commands. */
public final class Regrouping {
    private Regrouping() {}

    /** Returns a term in which every sequence groups to the right. */
    public static Term normal(Term term) {
        return Trees.<Term, Term>fold(
                term,
                part -> isSequence(part) ? items(part) : part.children(),
                (part, inner) -> isSequence(part) ? joined(part, inner) : Terms.withChildren(part, inner));
    }

    /** Returns a sequence split in two at each of its semicolons; nothing for any other phrase. */
    public static List<Term> splits(Term phrase) {
        List<Term> items = isSequence(phrase) ? items(phrase) : List.of(phrase);
        return List.range(1, items.size())
                .map(at -> Terms.withChildren(
                        phrase, List.of(joined(phrase, items.take(at)), joined(phrase, items.drop(at)))));
    }

    private static boolean isSequence(Term term) {
        return term instanceof Node node && node.construct().isSequence();
    }

    private static List<Term> items(Term sequence) {
        List<Term> items = List.empty();
        for (List<Term> pending = List.of(sequence); !pending.isEmpty(); ) {
            Term next = pending.head();
            boolean goesOn = ((Node) sequence).construct().heads(next);
            items = goesOn ? items : items.prepend(next);
            pending = goesOn ? pending.tail().prependAll(next.children()) : pending.tail();
        }
        return items.reverse();
    }

    private static Term joined(Term sequence, List<Term> items) {
        return items.reverse()
                .reduceLeft((rest, item) -> ((Node) sequence).construct().of(item, rest));
    }
}
