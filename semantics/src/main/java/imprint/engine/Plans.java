package imprint.engine;

import imprint.language.Language;
import imprint.language.internal.StateEquality;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.ArrayValue;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Node;
import imprint.term.SetValue;
import imprint.term.Sort;
import imprint.term.StackValue;
import imprint.term.Term;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A language's rules, indexed by relation and head construct, and prepared when first needed. */
@SuppressWarnings("EnumOrdinal") // Ordinals only index tables in memory.
final class Plans {
    private static final int LEAF_HEADS = Sort.values().length;
    private static final int RELATIONS = Relation.values().length;
    private static final int MOST_SPECIALISED = 20_000;
    private static final List<Term> LEAVES =
            List.of(Int.of(0), Bool.TRUE, Name.of("x"), ArrayValue.EMPTY, SetValue.EMPTY, StackValue.EMPTY);

    private final Language language;
    private final StateEquality states;
    private final EnumMap<Relation, IdentityHashMap<Term, Plan>> specialised = new EnumMap<>(Relation.class);
    private Plan[] general = new Plan[0];
    private @Nullable Boolean deterministic;

    Plans(Language language) {
        this.language = language;
        this.states = StateEquality.of(language);
    }

    StateEquality states() {
        return states;
    }

    Language language() {
        return language;
    }

    /** Returns the plan for every subject with this one's head. */
    Plan general(Relation relation, Term subject) {
        int head = subject instanceof Node node
                ? LEAF_HEADS + node.construct().index()
                : subject.sort().ordinal();
        int index = head * RELATIONS + relation.ordinal();
        Plan plan = index < general.length ? general[index] : null;
        return plan != null ? plan : prepare(index, relation, subject);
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

    private static boolean sharesHead(Term pattern, Term subject) {
        return pattern instanceof Node node
                ? Constructs.is(subject, node.construct())
                : pattern.sort().includes(subject.sort());
    }

    /** Returns a sort that every derivation of a premise is sure to end in, which spares the test. */
    Sort resultSort(Judgment premise) {
        return sortOfAll(possibleResults(premise), premise.result().sort());
    }

    /** Returns a sort that the phrase is sure to have in any configuration that a premise steps to. */
    Sort nextPhraseSort(Judgment premise) {
        List<Term> phrases = possibleResults(premise)
                .filter(result -> result.sort().overlaps(Sort.CONFIGURATION))
                .map(result -> result instanceof Node next ? next.child(0) : Metavariable.BLANK);
        return sortOfAll(phrases, premise.result().children().head().sort());
    }

    private static Sort sortOfAll(List<Term> patterns, Sort wanted) {
        return patterns.forAll(pattern -> wanted.includes(pattern.sort())) ? wanted : Sort.ANY;
    }

    /** Returns the result of each rule that might conclude a premise. */
    private List<Term> possibleResults(Judgment premise) {
        Sort asked = premise.subject().sort();
        return language.rules(premise.relation())
                .map(Rule::conclusion)
                .filter(conclusion -> conclusion.subject() instanceof Node phrase
                        ? asked.includes(phrase.sort())
                        : asked.overlaps(conclusion.subject().sort()))
                .map(Judgment::result);
    }

    /** Returns whether it is certain that no two rules ever apply at once. */
    boolean areDeterministic() {
        if (deterministic == null) {
            List<Term> heads = language.constructs()
                    .append(MachineConstructs.CONTROL)
                    .map(Plans::sampleOf)
                    .appendAll(LEAVES);
            deterministic = !List.of(Relation.BIG, Relation.SMALL, Relation.MACHINE)
                    .exists(relation ->
                            heads.exists(head -> general(relation, head).contested()));
        }
        return deterministic;
    }

    static Term sampleOf(Construct construct) {
        return construct.of(construct
                .argumentSorts()
                .<Term>map(sort -> new Metavariable("?", sort))
                .toJavaArray(Term[]::new));
    }
}
