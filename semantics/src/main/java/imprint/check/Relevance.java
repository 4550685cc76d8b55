package imprint.check;

import imprint.rule.Judgment;
import imprint.rule.internal.Orders;
import imprint.term.Bool;
import imprint.term.Call;
import imprint.term.Operation;
import imprint.term.Primitive;
import imprint.term.SemanticFunction;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;

/**
 * Decides whether a true formula is about what an inference computes. It may be turned round or show its working, but it
 * must not speak of other states, phrases or numbers.
 */
record Relevance(List<Computation> computations, Functions functions) {
    private static final List<Operation> COMMUTATIVE =
            List.of(Primitive.SUM, Primitive.PRODUCT, Primitive.AND, Primitive.OR);

    /** Takes a side condition as a proof's line states it. */
    boolean admits(Judgment condition) {
        if (!(condition.subject() instanceof Call formula)) {
            return isComputed(SemanticFunction.VALUE.of(condition.subject(), condition.state()));
        }
        boolean readsOnlyItsStates =
                !Terms.contains(formula, part -> part instanceof Call call && readsState(call) && !isComputed(call));
        return readsOnlyItsStates
                && (isComputed(formula) || chains(formula).forAll(chain -> chain.exists(this::saysWhatIsComputed)));
    }

    private static boolean readsState(Call call) {
        return call.sort() != Sort.STATE && call.operation().argumentSorts().contains(Sort.STATE);
    }

    /** Splits a conjunction. The links of {@code a = b = c} stay together, since only one need be the rule's own. */
    private static List<List<Term>> chains(Term formula) {
        if (!(formula instanceof Call both && both.operation() == Primitive.AND)) {
            return List.of(List.of(formula));
        }
        List<List<Term>> before = chains(both.children().head());
        Term last = both.children().last();
        boolean continues = isEquation(last)
                && isEquation(before.last().last())
                && before.last().last().children().last().equals(last.children().head());
        return continues ? before.init().append(before.last().append(last)) : before.appendAll(chains(last));
    }

    private static boolean isEquation(Term formula) {
        return formula instanceof Call call && Orders.of(call.operation()) == Orders.of(Primitive.EQUAL);
    }

    private boolean saysWhatIsComputed(Term formula) {
        if (!(formula instanceof Call call)) {
            return false;
        }
        if (isComputed(call) || impliesComparison(call)) {
            return true;
        }
        List<Term> sides = call.children();
        boolean isAboutTruth = sides.forAll(side -> functions.evaluate(side) instanceof Bool);
        if (!isAboutTruth && !(isEquation(call) && functions.evaluate(call) == Bool.TRUE)) {
            return false;
        }
        // An update of a known state has been worked out on reading, so an equation may have no call left in it.
        return sides.exists(Call.class::isInstance)
                ? sides.exists(this::saysWhatIsComputed)
                : isEquation(call)
                        && computations.exists(known -> functions.states().same(known.value(), sides.head()));
    }

    private boolean isComputed(Call call) {
        List<Term> arguments = call.children().map(functions::evaluate);
        return computations.exists(known -> subtracting(known.operation()) == subtracting(call.operation())
                && (areSame(known.arguments(), arguments)
                        || (COMMUTATIVE.contains(call.operation())
                                && areSame(known.arguments(), arguments.reverse()))));
    }

    /** Both kinds of subtraction are written with a minus sign. */
    private static Operation subtracting(Operation operation) {
        return operation == Primitive.MONUS ? Primitive.DIFFERENCE : operation;
    }

    /** Takes {@code 2 ≥ 1} and {@code 1 < 2} for {@code 1 ≤ 2}, but not {@code 1 ≠ 2}. */
    private boolean impliesComparison(Call call) {
        if (Orders.of(call.operation()) == Orders.ANY) {
            return false;
        }
        List<Term> sides = call.children().map(functions::evaluate);
        int stated = Orders.of(call.operation(), functions.evaluate(call) == Bool.TRUE);
        return computations
                .filter(known -> Orders.of(known.operation()) != Orders.ANY)
                .exists(known -> {
                    int needed = Orders.of(known.operation(), known.value() == Bool.TRUE);
                    return (areSame(known.arguments(), sides) && (stated & ~needed) == 0)
                            || (areSame(known.arguments(), sides.reverse())
                                    && (Orders.mirrored(stated) & ~needed) == 0);
                });
    }

    private boolean areSame(List<Term> some, List<Term> others) {
        return some.corresponds(others, functions.states()::same);
    }
}
