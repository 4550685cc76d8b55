package imprint.language;

import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;

/** A binary operator of a language, and the primitive that gives it its meaning. */
record Binary(Construct construct, Primitive meaning) {
    static final Binary ADD = new Binary(Constructs.ADD, Primitive.SUM);
    static final Binary SUB = new Binary(Constructs.SUB, Primitive.DIFFERENCE);
    static final Binary MUL = new Binary(Constructs.MUL, Primitive.PRODUCT);
    static final Binary DIV = new Binary(Constructs.DIV, Primitive.QUOTIENT);
    static final Binary MOD = new Binary(Constructs.MOD, Primitive.REMAINDER);
    static final Binary EQ = new Binary(Constructs.EQ, Primitive.EQUAL);
    static final Binary NE = new Binary(Constructs.NE, Primitive.UNEQUAL);
    static final Binary LT = new Binary(Constructs.LT, Primitive.LESS);
    static final Binary LE = new Binary(Constructs.LE, Primitive.AT_MOST);
    static final Binary GT = new Binary(Constructs.GT, Primitive.GREATER);
    static final Binary GE = new Binary(Constructs.GE, Primitive.AT_LEAST);
    static final Binary AND = new Binary(Constructs.AND, Primitive.AND);
    static final Binary OR = new Binary(Constructs.OR, Primitive.OR);

    static final List<Binary> ARITHMETIC = List.of(ADD, SUB, MUL, DIV, MOD);
    static final List<Binary> COMPARISONS = List.of(EQ, LE, NE, LT, GT, GE);
    static final List<Binary> CONNECTIVES = List.of(AND, OR);

    String name() {
        return construct.name();
    }

    Term phrase(Term left, Term right) {
        return construct.of(left, right);
    }

    Term value(Term left, Term right) {
        return meaning.of(left, right);
    }

    /** Returns the condition that holds of two integers exactly when this comparison does not. */
    Term opposite(Term left, Term right) {
        Primitive opposite = switch (meaning) {
            case EQUAL -> Primitive.UNEQUAL;
            case UNEQUAL -> Primitive.EQUAL;
            case LESS -> Primitive.AT_LEAST;
            case AT_LEAST -> Primitive.LESS;
            case GREATER -> Primitive.AT_MOST;
            case AT_MOST -> Primitive.GREATER;
            default -> throw new IllegalStateException(meaning + " is not a comparison");
        };
        return opposite.of(left, right);
    }

    boolean isConnective() {
        return construct.argumentSorts().head() == Sort.BOOLEAN;
    }

    /** Returns the left operand that decides this connective by itself. */
    Bool decisive() {
        return Bool.of(meaning == Primitive.OR);
    }
}
