package imprint.parser.internal.earley;

import io.vavr.collection.List;
import java.util.BitSet;

/** An alternative as it may stand for one nonterminal. */
final class Expansion {
    /** A terminal or a nonterminal. */
    sealed interface Step permits Terminal, Nonterminal {
        /** Returns the numbers of the terminals that it can begin with. */
        BitSet first();
    }

    record Terminal(int number, List<String> spellings, BitSet first) implements Step {}

    final Alternative alternative;
    final Step[] steps;
    final long cost;

    /** Whether it begins and ends with an operand, so that a chain of it is long but not deep. */
    final boolean isInfix;

    Expansion(Alternative alternative, List<Step> steps, long cost, boolean isInfix) {
        this.alternative = alternative;
        this.steps = steps.toJavaArray(Step[]::new);
        this.cost = cost;
        this.isInfix = isInfix;
    }
}
