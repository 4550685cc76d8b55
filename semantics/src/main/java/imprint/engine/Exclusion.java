package imprint.engine;

import imprint.engine.Requirement.Apply;
import imprint.engine.Requirement.Derive;
import imprint.engine.Requirement.Guard;
import imprint.engine.Requirement.HasConstruct;
import imprint.engine.Requirement.HasSort;
import imprint.engine.Requirement.Same;
import imprint.rule.internal.Orders;
import imprint.term.Bool;
import imprint.term.Constructs;
import imprint.term.Metavariable;
import imprint.term.Node;
import imprint.term.Primitive;
import imprint.term.Term;
import io.vavr.control.Option;

/** Tells when two requirements cannot both hold. Where it cannot tell, both rules stay in play, which is only slower. */
record Exclusion(Plans plans, Slots slots) {
    boolean between(Requirement one, Requirement other) {
        return excludes(one, other) || excludes(other, one);
    }

    private boolean excludes(Requirement one, Requirement other) {
        if (!(one instanceof Guard guard)) {
            return false;
        }
        if (other instanceof Derive derive && derive.subject().equals(guard.operand())) {
            return !plans.language()
                    .rules(derive.relation())
                    .exists(rule -> mayPass(rule.conclusion().subject(), guard));
        }
        if (other instanceof Guard second && second.operand().equals(guard.operand())) {
            return shapeOf(second).exists(shape -> !mayPass(shape, guard));
        }
        return one instanceof Same first && other instanceof Same second && ordersDiffer(first, second);
    }

    /** Returns a pattern for the terms that pass a guard. */
    private static Option<Term> shapeOf(Guard guard) {
        if (guard instanceof HasConstruct test) {
            return Option.some(Plans.sampleOf(test.construct()));
        }
        if (guard instanceof HasSort test) {
            return Option.some(new Metavariable("?", test.sort()));
        }
        return ((Same) guard).expected() instanceof Operand.Constant constant
                ? Option.some(constant.term())
                : Option.none();
    }

    private static boolean mayPass(Term pattern, Guard guard) {
        return shapeOf(guard).forAll(shape -> mayMeet(pattern, shape) && mayMeet(shape, pattern));
    }

    private static boolean mayMeet(Term one, Term other) {
        if (one instanceof Metavariable) {
            return other instanceof Metavariable
                    ? one.sort().overlaps(other.sort())
                    : one.sort().includes(other.sort());
        }
        if (one instanceof Node node && other instanceof Node) {
            return Constructs.is(other, node.construct());
        }
        return other instanceof Metavariable || one.equals(other);
    }

    /** Recognises pairs such as {@code n ≤ m} and {@code m < n}. */
    private boolean ordersDiffer(Same one, Same other) {
        if (!(slots.source(one.operand()).getOrNull() instanceof Apply p
                && slots.source(other.operand()).getOrNull() instanceof Apply q)) {
            return false;
        }
        int first = orders(p.primitive(), one.expected());
        int second = orders(q.primitive(), other.expected());
        int mirrored = Orders.mirrored(second);
        return (p.a().equals(q.a()) && p.b().equals(q.b()) && (first & second) == 0)
                || (p.a().equals(q.b()) && p.b().equals(q.a()) && (first & mirrored) == 0);
    }

    /** Returns the orders of its arguments under which a primitive can give the expected result. */
    private static int orders(Primitive primitive, Operand expected) {
        return expected.equals(new Operand.Constant(Bool.TRUE)) ? Orders.of(primitive) : Orders.ANY;
    }
}
