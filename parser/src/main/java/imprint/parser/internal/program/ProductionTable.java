package imprint.parser.internal.program;

import io.vavr.collection.List;

/**
 * The productions for one kind of phrase, in the order to try them.
 *
 * @param prefix those that begin a phrase
 * @param infix those that continue one
 */
public record ProductionTable(List<Production> prefix, List<Production> infix) {
    /** Where one production or its first symbol is the beginning of another, the longer is tried first. */
    static ProductionTable of(List<Production> productions) {
        List<Production> ordered = productions
                .sortBy(production -> -production.firstToken().length())
                .sortBy(production -> -production.steps().size());
        return new ProductionTable(
                ordered.filter(production -> !production.isInfix()), ordered.filter(Production::isInfix));
    }
}
