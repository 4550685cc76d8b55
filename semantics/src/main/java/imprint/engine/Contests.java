package imprint.engine;

import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Rule;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;

/**
 * Goals of a run to which a second rule might apply. Whether one does is found out after the run, at the cost of a
 * search, so only each rule's first few are kept.
 */
final class Contests {
    private static final int MOST_GOALS_OF_A_RULE = 32;
    private static final int MOST_NODES_VISITED = 10_000;
    private static final long APPLICATIONS_FOR_EACH = 100_000;

    private final Plans plans;
    private final LinkedHashSet<Configuration> goals = new LinkedHashSet<>();
    private final IdentityHashMap<Rule, Integer> counts = new IdentityHashMap<>();

    Contests(Plans plans) {
        this.plans = plans;
    }

    /** A function's equations leave no choice, so their goals are never kept. */
    boolean hasRoomFor(Rule rule) {
        return !rule.relation().isFunction() && counts.getOrDefault(rule, 0) < MOST_GOALS_OF_A_RULE;
    }

    void note(Rule applied, Configuration goal) {
        if (hasRoomFor(applied) && goals.add(goal)) {
            counts.merge(applied, 1, Integer::sum);
        }
    }

    /** Notes those in a derivation that a search has found. */
    void noteAllIn(Derivation tree) {
        for (Derivation node : Iterator.ofAll(tree.preorder()).take(MOST_NODES_VISITED)) {
            Configuration goal = node.conclusion().start();
            if (plans.general(goal.relation(), goal.subject()).contested()) {
                node.rule().forEach(rule -> note(rule, goal));
            }
        }
    }

    Option<Run.Choice> firstChoice() {
        for (Configuration goal : goals) {
            Search search = new Search(plans, new Budget(APPLICATIONS_FOR_EACH, unused -> {}), goal);
            List<Rule> applying = search.rulesWithinLimit();
            if (applying.size() > 1) {
                return Option.some(new Run.Choice(goal, plans.language().rules().filter(applying::contains)));
            }
        }
        return Option.none();
    }
}
