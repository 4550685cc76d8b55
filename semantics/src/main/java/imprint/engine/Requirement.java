package imprint.engine;

import imprint.rule.Relation;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;

/** One thing that must hold for a prepared rule to apply. Rules that need the same thing have equal requirements. */
sealed interface Requirement {
    /** A question about a term that is at hand. */
    sealed interface Guard extends Requirement {
        Operand operand();

        static boolean holds(Guard guard, Term[] slots) {
            if (guard instanceof HasSort test) {
                return test.sort().includes(Operand.value(test.operand(), slots).sort());
            }
            if (guard instanceof HasConstruct test) {
                return Constructs.is(Operand.value(test.operand(), slots), test.construct());
            }
            Same test = (Same) guard;
            return same(Operand.value(test.operand(), slots), Operand.value(test.expected(), slots));
        }

        @SuppressWarnings("ReferenceEquality") // Nearly always it is the very same state or truth value.
        private static boolean same(Term found, Term expected) {
            return found == expected || (!(expected instanceof Bool) && found.equals(expected));
        }
    }

    record HasConstruct(Operand operand, Construct construct) implements Guard {}

    record HasSort(Operand operand, Sort sort) implements Guard {}

    record Same(Operand operand, Operand expected) implements Guard {}

    /** The primitive is defined on these arguments; its result goes into the slot. Unused arguments are the subject. */
    record Apply(int slot, Primitive primitive, Operand a, Operand b, Operand c, Operand d) implements Requirement {
        Term result(Term[] slots, Budget budget) {
            Term first = Operand.value(a, slots);
            Term result =
                    primitive.apply(first, Operand.value(b, slots), Operand.value(c, slots), Operand.value(d, slots));
            budget.charge(primitive, first, result);
            return result;
        }
    }

    /** The judgment has a derivation; its result goes into the slot. */
    record Derive(int slot, Relation relation, Operand subject, Operand state) implements Requirement {}
}
