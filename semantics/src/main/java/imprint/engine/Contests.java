package imprint.engine;

import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Rule;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.LinkedHashSet;

/** The first few goals of a run to which a second rule might apply. Whether one does is found out after the run. */
final class Contests {
    private static final int MOST_GOALS = 32;
    private static final int MOST_NODES_VISITED = 10_000;
    private static final long APPLICATIONS_FOR_EACH = 100_000;

    private final Plans plans;
    private final LinkedHashSet<Configuration> goals = new LinkedHashSet<>();

    Contests(Plans plans) {
        this.plans = plans;
    }

    boolean hasRoom() {
        return goals.size() < MOST_GOALS;
    }

    void note(Configuration goal) {
        if (hasRoom() && !goal.relation().isFunction()) {
            goals.add(goal);
        }
    }

    /** Notes those in a derivation that a search has found. */
    void noteAllIn(Derivation tree) {
        Iterator.ofAll(tree.preorder())
                .take(MOST_NODES_VISITED)
                .map(node -> node.conclusion().start())
                .filter(goal -> plans.general(goal.relation(), goal.subject()).contested())
                .forEach(this::note);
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
