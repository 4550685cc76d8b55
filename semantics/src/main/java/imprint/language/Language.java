package imprint.language;

import imprint.notation.Notation;
import imprint.notation.Printer;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.rule.RuleException;
import imprint.rule.internal.Schedule;
import imprint.term.Call;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Node;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.Value;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import java.util.function.Predicate;

/** A language: its constructs, its rules in every semantics, and its notation. Each change gives a new language. */
public final class Language {
    private final String name;
    private final String title;
    private final Values values;
    private final Unset unset;
    private final List<Construct> constructs;
    private final List<Rule> rules;
    private final Notation notation;
    private final boolean skipSteps;

    Language(
            String name,
            String title,
            Values values,
            Unset unset,
            List<Construct> constructs,
            List<Rule> rules,
            Notation notation) {
        this.name = name;
        this.title = title;
        this.values = values;
        this.unset = unset;
        this.constructs = constructs;
        this.rules = rules;
        this.notation = notation;
        this.skipSteps = rules.exists(rule -> rule.relation() == Relation.SMALL
                && Constructs.is(rule.conclusion().subject(), Constructs.SKIP));
    }

    /** Returns a language whose constructs are those that its rules speak of. */
    static Language of(String name, String title, Values values, Notation notation, List<Rule> rules) {
        List<Construct> constructs = rules.map(rule -> rule.conclusion().subject())
                .filter(Node.class::isInstance)
                .map(subject -> ((Node) subject).construct())
                .removeAll(MachineConstructs.CONTROL)
                .distinct();
        return new Language(name, title, values, Unset.STUCK, constructs, rules, notation);
    }

    /** Returns the name that {@code --lang} takes. A language made from another keeps its name and its reader. */
    public String name() {
        return name;
    }

    /** Returns a heading for the rule sheet. */
    public String title() {
        return title;
    }

    /** Returns what its variables hold. */
    public Values values() {
        return values;
    }

    /** Returns what reading a variable without a value does. */
    public Unset unset() {
        return unset;
    }

    /** Returns the constructs of its commands and expressions. */
    public List<Construct> constructs() {
        return constructs;
    }

    /** Returns all its rules and equations, in the order of the rule sheet. */
    public List<Rule> rules() {
        return rules;
    }

    /** Returns the rules of one relation, in the order of the rule sheet. */
    public List<Rule> rules(Relation relation) {
        return rules.filter(rule -> rule.relation() == relation);
    }

    /** Returns how it is written. */
    public Notation notation() {
        return notation;
    }

    /** Returns a printer for its notation. */
    public Printer printer() {
        return Printer.of(notation);
    }

    /** Returns the semantics that it has rules for. */
    public List<Semantics> semantics() {
        return List.of(Semantics.values())
                .filter(semantics -> !rules(semantics.relation()).isEmpty());
    }

    /** Returns whether a phrase has nothing left to do: a value, used-up machine code, or a skip that takes no step. */
    public boolean isFinal(Term subject) {
        if (!(subject instanceof Node node)) {
            return subject instanceof Value;
        }
        if (node.construct() == MachineConstructs.CONTROL) {
            return Constructs.is(node.child(0), MachineConstructs.NO_CODE);
        }
        return node.construct() == Constructs.SKIP && !skipSteps;
    }

    /** Returns the relation that runs a program, which is {@link Relation#VALUE} where expressions have no rules. */
    public Relation relationFor(Semantics semantics, Term program) {
        boolean byFunction = semantics != Semantics.MACHINE
                && isExpression(program)
                && !rules(semantics.relation())
                        .exists(rule -> isExpression(rule.conclusion().subject()));
        return byFunction ? Relation.VALUE : semantics.relation();
    }

    /** Returns the language in which reading a variable without a value does as given. */
    public Language withUnset(Unset other) {
        return other == unset
                ? this
                : new Language(
                        name, title, values, other, constructs, rules.map(rule -> reading(other, rule)), notation);
    }

    /** Returns the language with one more kind of command or expression. */
    public Language withConstruct(Construct construct) {
        return new Language(name, title, values, unset, constructs.append(construct), rules, notation);
    }

    /**
     * Returns the language with one more rule, which replaces any of the same name in the same relation.
     *
     * @throws RuleException if the rule cannot be run
     */
    public Language withRule(Rule rule) {
        if (rule.relation().isFunction() && !rule.premises().isEmpty()) {
            throw new RuleException(rule.premises().head(), "an equation may have side conditions, but no premises");
        }
        Schedule.requireRunnable(rule);
        int old = rules.indexWhere(other -> other.name().equals(rule.name()) && other.relation() == rule.relation());
        Rule added = reading(unset, rule);
        return withRules(old < 0 ? rules.append(added) : rules.update(old, added));
    }

    /** Returns the language without the rules that pass a test. */
    public Language withoutRules(Predicate<Rule> unwanted) {
        return withRules(rules.filter(unwanted.negate()));
    }

    /** Returns the language written in another notation. */
    public Language withNotation(Notation other) {
        return new Language(name, title, values, unset, constructs, rules, other);
    }

    private Language withRules(List<Rule> others) {
        return new Language(name, title, values, unset, constructs, others, notation);
    }

    private Rule reading(Unset how, Rule rule) {
        Primitive orZero = values == Values.MIXED_DOUBLES ? Primitive.LOOKUP_OR_REAL_ZERO : Primitive.LOOKUP_OR_ZERO;
        Primitive wanted = how == Unset.ZERO ? orZero : Primitive.LOOKUP;
        Primitive replaced = how == Unset.ZERO ? Primitive.LOOKUP : orZero;
        return rule.map(pattern -> Terms.replace(
                pattern,
                part -> part instanceof Call call && call.operation() == replaced
                        ? new Call(wanted, call.children())
                        : part));
    }

    private static boolean isExpression(Term term) {
        return Sort.EXPRESSION.includes(term.sort());
    }

    @Override
    public String toString() {
        return name;
    }
}
