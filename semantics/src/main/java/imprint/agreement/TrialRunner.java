package imprint.agreement;

import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.language.Start;
import imprint.language.internal.StackMachine;
import imprint.language.internal.StateEquality;
import imprint.rule.Relation;
import imprint.term.Construct;
import imprint.term.MapTerm;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Node;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.Value;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Runs the two programs of a trial, and compares their results. */
final class TrialRunner {
    private static final long APPLICATIONS_FOR_ANY_PROGRAM = 3000;
    private static final long APPLICATIONS_PER_NODE = 50;
    private static final long PATIENCE = 60;

    final Language language;
    final Semantics semantics;
    private final Engine engine;
    private final List<String> ignored;
    private final StateEquality states;
    private final long briefLimit;
    private final java.util.HashMap<Term, Engine> enginesByInput = new java.util.HashMap<>();

    /** The two runs of a trial. They differ only if both are complete. */
    record Runs(Trial trial, Exploration first, Exploration second, boolean differ) {
        private List<Exploration> both() {
            return List.of(first, second);
        }

        boolean areCutOff() {
            return both().exists(side -> Verification.isLimited(side.summary()));
        }

        boolean haveResult() {
            return both().exists(side ->
                    !Verification.isLimited(side.summary()) && !side.endings().isEmpty());
        }

        long applications() {
            return first.summary().applications() + second.summary().applications();
        }
    }

    TrialRunner(Engine engine, Term first, Term second, List<String> ignored) {
        this.engine = engine;
        this.language = engine.language();
        this.ignored = ignored;
        this.states = StateEquality.of(language);
        this.semantics = semanticsFor(List.of(first, second));
        this.briefLimit =
                APPLICATIONS_FOR_ANY_PROGRAM + APPLICATIONS_PER_NODE * Math.max(Terms.size(first), Terms.size(second));
    }

    /** A construct that has only small steps would be stuck in big steps, and so seem to have no result. */
    private Semantics semanticsFor(List<Term> programs) {
        if (programs.exists(StackMachine::isCode)) {
            return Semantics.MACHINE;
        }
        List<Semantics> able = List.of(Semantics.BIG, Semantics.SMALL)
                .filter(by -> programs.forAll(program -> program instanceof Metavariable
                        ? language.semantics().contains(by)
                        : language.runs(by, program)));
        boolean needsSteps = able.size() > 1
                && programs.flatMap(Terms::preorder)
                        .flatMap(part -> part instanceof Node node ? Option.some(node.construct()) : Option.none())
                        .distinct()
                        .exists(construct -> hasRules(Relation.SMALL, construct)
                                && !hasRules(Relation.BIG, construct)
                                && !hasRules(Relation.VALUE, construct));
        return able.drop(needsSteps ? 1 : 0)
                .headOption()
                .getOrElseThrow(
                        () -> new IllegalArgumentException(language.name() + " has no rules that run both programs"));
    }

    private boolean hasRules(Relation relation, Construct construct) {
        return language.rules(relation)
                .exists(rule -> Terms.contains(rule.conclusion().subject(), construct::heads));
    }

    Runs briefly(Trial trial) {
        return within(briefLimit, trial);
    }

    Runs patiently(Trial trial) {
        return within(PATIENCE * briefLimit, trial);
    }

    Runs toTheLimit(Trial trial) {
        return within(engine.limit(), trial);
    }

    private Runs within(long limit, Trial trial) {
        Engine limited = trial.input()
                .map(input -> enginesByInput.computeIfAbsent(input, unused -> engine.startingWith(Start.INPUT, input)))
                .getOrElse(engine)
                .limitedTo(Math.min(limit, engine.limit()));
        Exploration first = new Subprogram(limited, trial.first(), trial.state()).ways(semantics);
        Exploration second = new Subprogram(limited, trial.second(), trial.state()).ways(semantics);
        boolean areComplete = !Verification.isLimited(first.summary()) && !Verification.isLimited(second.summary());
        return new Runs(trial, first, second, areComplete && !resultsOf(first).equals(resultsOf(second)));
    }

    private Set<Tuple2<Map<String, Term>, List<Value>>> resultsOf(Exploration side) {
        return side.results()
                .map(end ->
                        Tuple.of(end.results().mapValues(result -> states.canonical(observed(result))), end.stack()))
                .toSet();
    }

    /** Returns a state or a store without the variables that are ignored. */
    private Term observed(Term result) {
        if (result instanceof State state) {
            return ignored.foldLeft(state, State::without);
        }
        if (result instanceof MapTerm store) {
            return store.entries()
                    .filterKeys(key -> !(key instanceof Name name && ignored.contains(name.text())))
                    .foldLeft(MapTerm.empty(store.category()), (kept, entry) -> kept.with(entry._1(), entry._2()));
        }
        return result;
    }
}
