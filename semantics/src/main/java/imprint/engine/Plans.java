package imprint.engine;

import imprint.language.Language;
import imprint.language.Signature;
import imprint.language.internal.StackMachine;
import imprint.language.internal.StateEquality;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.ArrayValue;
import imprint.term.Bool;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Node;
import imprint.term.SetValue;
import imprint.term.StackValue;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A language's rules, indexed by relation and head construct, and prepared when first needed. */
@SuppressWarnings("EnumOrdinal") // Ordinals only index tables in memory.
final class Plans {

    private static final int RELATIONS = Relation.values().length;
    private static final int OF_NUMBERS = Int.of(0).category().index();
    private static final int OF_NAMES = Name.of("x").category().index();
    private static final int MOST_SPECIALISED = 20_000;
    private static final List<Term> LEAVES =
            List.of(Int.of(0), Bool.TRUE, Name.of("x"), ArrayValue.EMPTY, SetValue.EMPTY, StackValue.EMPTY);

    private final Language language;
    private final StateEquality states;
    private final EnumMap<Relation, List<Judgment>> conclusions = new EnumMap<>(Relation.class);
    private final EnumMap<Relation, IdentityHashMap<Term, Plan>> specialised = new EnumMap<>(Relation.class);
    private Plan[] general = new Plan[0];
    private @Nullable Boolean deterministic;

    Plans(Language language) {
        this.language = language;
        this.states = StateEquality.of(language);
    }

    Signature signature() {
        return language.signature();
    }

    StateEquality states() {
        return states;
    }

    Language language() {
        return language;
    }

    /** Returns the plan for every subject with this one's head. */
    Plan general(Relation relation, Term subject) {
        int head = subject instanceof Node node ? 2 * node.construct().index() : 2 * categoryIndex(subject) + 1;
        int index = head * RELATIONS + relation.ordinal();
        Plan plan = index < general.length ? general[index] : null;
        return plan != null ? plan : prepare(index, relation, subject);
    }

    /** Naming the usual classes spares a call through the interface. */
    static int categoryIndex(Term term) {
        return term instanceof Int
                ? OF_NUMBERS
                : term instanceof Node node
                        ? node.category().index()
                        : term instanceof Name ? OF_NAMES : term.category().index();
    }

    private Plan prepare(int index, Relation relation, Term subject) {
        general = Arrays.copyOf(general, Math.max(general.length, index + 1));
        general[index] = Plan.of(relation, subject, false, this);
        return general[index];
    }

    /** Returns the plan for this very subject, which is made now if it is worth making and there is room. */
    Plan specialised(Relation relation, Term subject, boolean worthMaking) {
        IdentityHashMap<Term, Plan> plans = specialised.computeIfAbsent(relation, unused -> new IdentityHashMap<>());
        Plan plan = plans.get(subject);
        if (plan == null && worthMaking && plans.size() < MOST_SPECIALISED) {
            plan = Plan.of(relation, subject, true, this);
            plans.put(subject, plan);
        }
        return plan == null ? general(relation, subject) : plan;
    }

    void forgetSpecialised() {
        specialised.clear();
    }

    List<Rule> rulesFor(Relation relation, Term subject) {
        return language.rules()
                .filter(rule -> rule.relation() == relation
                        && sharesHead(rule.conclusion().subject(), subject));
    }

    List<Judgment> conclusions(Relation relation) {
        return conclusions.computeIfAbsent(
                relation, unused -> language.rules(relation).map(Rule::conclusion));
    }

    boolean mayBeFinal(Term subject) {
        return language.endings()
                .exists(ending -> !ending.isStandard()
                        || sharesHead(ending.pattern().children().head(), subject));
    }

    private boolean sharesHead(Term pattern, Term subject) {
        return pattern instanceof Node node
                ? node.construct().heads(subject)
                : signature().has(signature().categoryOf(pattern), subject);
    }

    /** Returns the sort of a judgment's second part, as far as it is known before the judgment's form is. */
    Category stateCategory(Relation relation) {
        if (signature()
                .judgments()
                .exists(known -> known.template().relation() == relation
                        && known.template().form().isDefined())) {
            return Category.ANY;
        }
        return (relation == Relation.CODE ? StackMachine.NO_CODE : State.EMPTY).category();
    }

    /** Returns a sort that every derivation of a standard premise is sure to end in, which spares the test. */
    Category resultSort(Judgment premise) {
        return sortOfAll(possibleResults(premise), premise.result());
    }

    /** Returns a sort that the phrase is sure to have in any configuration that a premise steps to. */
    Category nextPhraseSort(Judgment premise) {
        List<Term> phrases = possibleResults(premise)
                .filter(result -> signature()
                        .overlaps(
                                signature().categoryOf(result), premise.result().category()))
                .map(result -> result instanceof Node next ? next.child(0) : Metavariable.BLANK);
        return sortOfAll(phrases, premise.result().children().head());
    }

    private Category sortOfAll(List<Term> patterns, Term wanted) {
        Category category = signature().categoryOf(wanted);
        return patterns.forAll(pattern -> signature().has(category, pattern)) ? category : Category.ANY;
    }

    /** Returns the result of each rule that might conclude a premise. */
    private List<Term> possibleResults(Judgment premise) {
        Category asked = signature().categoryOf(premise.subject());
        return conclusions(premise.relation())
                .filter(premise::hasFormOf)
                .filter(conclusion -> conclusion.subject() instanceof Node phrase
                        ? signature().has(asked, phrase)
                        : signature().overlaps(asked, signature().categoryOf(conclusion.subject())))
                .map(Judgment::result);
    }

    /** Returns whether it is certain that no two rules ever apply at once. */
    boolean areDeterministic() {
        if (deterministic == null) {
            List<Construct> concluded = language.rules()
                    .map(rule -> rule.conclusion().subject())
                    .filter(Node.class::isInstance)
                    .map(subject -> ((Node) subject).construct());
            List<Term> heads = language.constructs()
                    .appendAll(concluded)
                    .distinct()
                    .map(Construct::blank)
                    .appendAll(LEAVES)
                    .appendAll(signature().constants(Category.ANY));
            deterministic = !List.of(Relation.BIG, Relation.SMALL, Relation.MACHINE)
                    .exists(relation ->
                            heads.exists(head -> general(relation, head).contested()));
        }
        return deterministic;
    }
}
