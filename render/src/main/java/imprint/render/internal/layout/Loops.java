package imprint.render.internal.layout;

import imprint.language.Language;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.Construct;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Recognises loops from the rules alone: a loop is a phrase that one of its own rules leads back to. */
final class Loops {
    private final List<Construct> constructs;

    Loops(Language language) {
        this.constructs = language.rules()
                .filter(rule -> !rule.relation().isFunction())
                .flatMap(Loops::recurring)
                .distinct();
    }

    private static List<Construct> recurring(Rule rule) {
        List<Term> later =
                rule.premises().map(Judgment::subject).append(rule.conclusion().result());
        return List.ofAll(Terms.preorder(rule.conclusion().subject()))
                .filter(part ->
                        part instanceof Node && (part.sort() == Sort.COMMAND || part.sort() == Sort.INSTRUCTION))
                .filter(part ->
                        !part.children().isEmpty() && later.exists(pattern -> Terms.contains(pattern, part::equals)))
                .map(part -> ((Node) part).construct());
    }

    boolean isLoop(Term term) {
        return term instanceof Node node && constructs.contains(node.construct());
    }

    /** Returns the loop that an axiom unfolds, which on the machine is the first instruction of its subject. */
    Option<Term> unfoldedBy(Judgment axiom) {
        Term first = axiom.subject();
        while (!Sort.COMMAND.includes(first.sort())
                && first.sort() != Sort.INSTRUCTION
                && !first.children().isEmpty()) {
            first = first.children().head();
        }
        return Option.some(first).filter(this::isLoop);
    }
}
