package imprint.parser;

import io.vavr.collection.List;

/**
 * The productions for one kind of phrase, in the order to try them.
 *
 * @param prefix those that begin a phrase
 * @param infix those that continue one
 */
record Table(List<Production> prefix, List<Production> infix) {
    /** Where one production is the beginning of another, the longer is tried first. */
    static Table of(List<Production> productions) {
        List<Production> ordered =
                productions.sortBy(production -> -production.steps().size());
        return new Table(ordered.filter(production -> !production.isInfix()), ordered.filter(Production::isInfix));
    }
}
