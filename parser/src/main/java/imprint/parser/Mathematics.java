package imprint.parser;

import imprint.language.Language;
import imprint.language.Values;
import imprint.notation.Notation;
import imprint.notation.Token;
import imprint.term.ArrayValue;
import imprint.term.Call;
import imprint.term.Form;
import imprint.term.Name;
import imprint.term.Primitive;
import imprint.term.Real;
import imprint.term.SemanticFunction;
import imprint.term.SetValue;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.StackValue;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import imprint.term.internal.DialectConstructs;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what surrounds the phrases in a judgment: values, states, and the formulas of side conditions. */
final class Mathematics {
    private static final int MEMORY_KIND = 1000;
    private static final List<String> MAPS_TO = List.of("↦", "|->", "!->", "->", "→", ":=", "=", ":");
    private static final List<String> EMPTY_STATES = List.of("empty_st", "∅");
    private static final List<String> STATE_BRACKETS = List.of("[]", "{}", "<>", "()");

    private final Core core;

    Mathematics(Core core) {
        this.core = core;
    }

    /** Reads a formula where a sort is wanted, which tells the empty state from the empty array. */
    @Nullable
    Term formula(Sort wanted, int precedence) {
        boolean isState = wanted == Sort.STATE;
        return core.remembered(MEMORY_KIND * (isState ? 2 : 1) + precedence, () -> {
            int start = core.cursor.next();
            Term term = operand(wanted);
            for (Term before = null; term != null && !term.equals(before); ) {
                before = term;
                term = precedence > Form.POSTFIX && !updateTouches() ? term : updated(term);
                term = core.extend(core.grammar.mathematics().infix(), term, start, precedence, true);
            }
            return term != null && precedence == 0 && core.isRule()
                    ? withTail(term, () -> formula(Sort.ARRAY, 0))
                    : term;
        });
    }

    /** Reads a formula of a sort. */
    @Nullable
    Term of(Sort sort) {
        int start = core.cursor.next();
        Term term = formula(sort, 0);
        return term != null && core.admits(sort, term, core.cursor.spanFrom(start), true) ? term : null;
    }

    /** Reads a call such as {@code σ(x)}, which a rule may put where a value stands in a phrase. */
    @Nullable
    Term call() {
        Cursor cursor = core.cursor;
        Term named = core.scope.lookup(cursor.word());
        boolean mayBeCall = !cursor.word().isEmpty()
                && (named == null ? !core.grammar.isReserved(cursor.word()) : named.sort() == Sort.STATE);
        return mayBeCall
                        && formula(Sort.VALUE, Form.APPLICATION) instanceof Call call
                        && Sort.VALUE.includes(call.sort())
                ? call
                : null;
    }

    /** Continues with {@code : rest} if that follows, as rules write a list's first item and the others. */
    @Nullable
    Term withTail(Term head, Core.Reader tail) {
        if (!core.grammar.language.constructs().contains(DialectConstructs.CONS) || !core.cursor.take(":")) {
            return head;
        }
        Term rest = tail.read();
        return rest == null ? null : DialectConstructs.CONS.of(head, rest);
    }

    private @Nullable Term operand(Sort wanted) {
        Term term = core.either(
                () -> wanted == Sort.STATE || wanted == Sort.ANY ? state(wanted == Sort.STATE) : null,
                () -> core.expressions.number(false),
                () -> wanted == Sort.STATE ? null : runTimeValue(),
                this::prefixed,
                () -> core.bracketed("(", () -> formula(wanted, 0), ")"),
                () -> core.named(sort -> core.isRule() || sort == Sort.STATE || Sort.VALUE.includes(sort)));
        String word = core.cursor.word();
        if (term == null && wanted == Sort.STATE && !word.isEmpty() && core.scope instanceof Scope.OfOutline) {
            int before = core.cursor.position;
            Span span = new Span(core.cursor.next(), core.cursor.next() + word.length());
            // The word could also begin a binding, so the objection is placed where that reading fails.
            core.cursor.take(word);
            core.cursor.complaints.object(
                    core.cursor.next(),
                    span,
                    "'" + word + "' names no state; name it first, as in: let " + word + " = [x |-> 1]");
            core.cursor.position = before;
        }
        return term != null ? term : core.missing(wanted == Sort.STATE ? "a state" : "a value");
    }

    /** Reads a formula that begins with its operator. In a rule, one that does not suit the language gets a warning only. */
    private @Nullable Term prefixed() {
        Cursor cursor = core.cursor;
        int start = cursor.next();
        Term term = core.begin(core.grammar.mathematics().prefix(), true);
        for (String reason : term instanceof Call call ? unsuitable(call, start) : Option.<String>none()) {
            if (!core.isRule()) {
                throw cursor.complaints.error(cursor.spanFrom(start), reason);
            }
            core.warnings.add(new Warning(cursor.spanFrom(start), reason));
        }
        return term;
    }

    private Option<String> unsuitable(Call call, int start) {
        Language language = core.grammar.language;
        if (call.operation() == Primitive.NEGATION && language.values() == Values.NATURALS) {
            return Option.some(
                    "the numbers of " + language.name() + " are natural numbers, so they have no minus sign");
        }
        Sort sort = call.children().headOption().map(Term::sort).getOrElse(Sort.ANY);
        if (call.operation() != SemanticFunction.VALUE
                || !(Sort.BOOLEAN.includes(sort) || Sort.ARITHMETIC.includes(sort))) {
            return Option.none();
        }
        boolean isCondition = Sort.BOOLEAN.includes(sort);
        Form own = isCondition
                ? language.notation().form(Notation.Item.BOOLEAN_VALUE)
                : language.notation().form(SemanticFunction.VALUE);
        String function = own.literals().head().text();
        return Option.when(
                !Spellings.exact(function).exists(spelling -> core.cursor.text.startsWith(spelling, start)),
                "the value of " + (isCondition ? Sort.BOOLEAN : Sort.ARITHMETIC).description() + " is given by "
                        + Token.asciiOf(function));
    }

    /** Reads a value that no program has a literal for, but that a step can put into one. */
    @Nullable
    Term runTimeValue() {
        Cursor cursor = core.cursor;
        Values values = core.grammar.language.values();
        return !core.grammar.hasAggregates
                ? null
                : core.either(
                        () -> aggregate("[", "]", ArrayValue::of),
                        () -> aggregate("{", "}", SetValue::of),
                        () -> cursor.take("stack") ? aggregate("(", ")", StackValue::of) : null,
                        () -> values == Values.MIXED_DOUBLES && cursor.take("NaN") ? new Real(Double.NaN) : null,
                        () -> values == Values.MIXED_DOUBLES && cursor.take("Infinity")
                                ? new Real(Double.POSITIVE_INFINITY)
                                : null,
                        () -> values == Values.MIXED_DOUBLES && cursor.take("-Infinity")
                                ? new Real(Double.NEGATIVE_INFINITY)
                                : null);
    }

    private @Nullable Term aggregate(String open, String close, Function<List<Value>, Value> collect) {
        Core.Reader elements = () -> {
            if (core.cursor.sees(close)) {
                return collect.apply(List.empty());
            }
            List<Term> items = core.separated(() -> formula(Sort.VALUE, Form.ADDITIVE), () -> core.cursor.expect(","));
            return items.isEmpty() || !items.forAll(Value.class::isInstance)
                    ? null
                    : collect.apply(items.map(Value.class::cast));
        };
        return core.bracketed(open, elements, close);
    }

    /** Reads a state in any book's brackets. */
    private @Nullable Term state(boolean mayBeEmpty) {
        Cursor cursor = core.cursor;
        if (cursor.take(EMPTY_STATES)) {
            return State.EMPTY;
        }
        for (String pair : STATE_BRACKETS) {
            String close = pair.substring(1);
            Term state = core.bracketed(
                    pair.substring(0, 1),
                    () -> mayBeEmpty && cursor.sees(close) ? State.EMPTY : bindings(State.EMPTY),
                    close);
            if (state != null) {
                return state;
            }
        }
        return null;
    }

    /** In {@code ℬ⟦b⟧s[x ↦ 1]} the update belongs to the state, but in {@code beval st (X = 1)} there is none. */
    private boolean updateTouches() {
        Cursor cursor = core.cursor;
        int at = cursor.position;
        return cursor.standsAt(at, "[")
                || (cursor.standsAt(at, "(")
                        && List.of(":=", " :=")
                                .exists(arrow -> cursor.text.startsWith(arrow, Name.endOfWord(cursor.text, at + 1))));
    }

    /** Reads any updates such as {@code [x ↦ 1, y ↦ 2]} that follow a state. */
    private Term updated(Term term) {
        Term longer = term.sort() != Sort.STATE
                ? null
                : core.either(
                        () -> core.bracketed("[", () -> bindings(term), "]"),
                        () -> core.bracketed("(", () -> bindings(term), ")"));
        return longer == null ? term : longer;
    }

    /** Reads {@code x ↦ 1, y ↦ 2} as changes to a state; Software Foundations names that state after the last one. */
    @Nullable
    Term bindings(Term base) {
        Cursor cursor = core.cursor;
        List<Tuple2<Term, Term>> bindings = List.empty();
        HashSet<Term> bound = new HashSet<>();
        Term state = base;
        do {
            int start = cursor.next();
            Term variable = core.attempt(this::bindingStart);
            boolean mayShadow = cursor.text.startsWith("!->", cursor.position - "!->".length());
            Term value = variable == null ? null : formula(Sort.VALUE, Form.ADDITIVE);
            if (variable == null && !bindings.isEmpty() && cursor.text.charAt(cursor.position - 1) == ';') {
                state = of(Sort.STATE);
                break;
            }
            if (variable == null || value == null || !core.admits(Sort.VALUE, value, cursor.spanFrom(start), true)) {
                return null;
            }
            if (bound.add(variable)) {
                bindings = bindings.prepend(Tuple.of(variable, value));
            } else if (!mayShadow) {
                throw cursor.complaints.error(cursor.spanFrom(start), variable + " is given a value twice");
            }
        } while (cursor.expect(",") || cursor.take(";"));
        return state == null
                ? null
                : bindings.foldLeft(state, (before, binding) -> update(before, binding._1(), binding._2()));
    }

    private @Nullable Term bindingStart() {
        Term variable = core.expressions.variable(true);
        return variable != null && (core.cursor.take(MAPS_TO) || core.cursor.expect(core.isProgram() ? "=" : "↦"))
                ? variable
                : null;
    }

    private static Term update(Term state, Term variable, Term value) {
        return state instanceof State known && variable instanceof Name name && value instanceof Value given
                ? known.with(name.text(), given)
                : Primitive.UPDATE.of(state, variable, value);
    }
}
