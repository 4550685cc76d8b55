package imprint.agreement;

import imprint.agreement.Comparison.Verdict;
import imprint.check.Checker;
import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.NotCompilableException;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.language.internal.StateEquality;
import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import imprint.term.internal.MachineConstructs;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Runs a program in every semantics of a language, verifies the derivations, and compares the outcomes. */
public final class CrossCheck {
    private final Engine engine;
    private final Checker checker;
    private final List<Semantics> semantics;

    CrossCheck(Engine engine, Consumer<Rule> onUse) {
        this.engine = engine;
        this.checker = Checker.of(engine.language(), onUse);
        this.semantics = engine.language().semantics();
    }

    /** Returns a cross-check that uses an engine, with its language and its limit. */
    public static CrossCheck of(Engine engine) {
        return new CrossCheck(engine, rule -> {});
    }

    /** Compares the semantics on one program. Where the rules leave a choice, it compares the sets of results. */
    public Comparison compare(Term program, State state) {
        List<Run> runs = List.empty();
        Map<Semantics, List<Outcome.Final>> results = LinkedHashMap.empty();
        Deque<Judgment> faults = new ArrayDeque<>();
        Option<String> leftOut = Option.none();
        for (Semantics next : semantics) {
            try {
                Exploration found = engine.isDeterministic()
                        ? verifiedRun(next, program, state, faults)
                        : verifiedSearch(next, program, state, faults);
                runs = runs.append(found.summary());
                results = results.put(next, found.results());
            } catch (NotCompilableException refusal) {
                leftOut = Option.some(refusal.getMessage());
            }
        }
        Option<Judgment> fault = List.ofAll(faults).headOption();
        return new Comparison(
                fault.isDefined() ? Verdict.DISAGREE : verdict(runs, results), runs, results, fault, leftOut);
    }

    private Exploration verifiedRun(Semantics by, Term program, State state, Deque<Judgment> faults) {
        Run run = engine.run(by, program, state);
        if (!(run.outcome() instanceof Outcome.Limited)) {
            Configuration[] reached = {run.start()};
            // What is compared is the outcome whose derivations were verified.
            run = engine.forEachDerivation(by, program, state, tree -> {
                verify(tree, faults);
                if (!tree.conclusion().start().equals(reached[0])) {
                    faults.add(tree.conclusion());
                }
                reached[0] = tree.conclusion().next().getOrElse(reached[0]);
            });
            verifyCode(program, run.start(), faults);
        }
        return new Exploration(
                run.outcome() instanceof Outcome.Final ? List.of(run) : List.empty(), Vector.empty(), 0, false, run);
    }

    private Exploration verifiedSearch(Semantics by, Term program, State state, Deque<Judgment> faults) {
        Exploration found = engine.explore(by, program, state);
        if (!(found.summary().outcome() instanceof Outcome.Limited)) {
            (by == Semantics.BIG ? found.endings().flatMap(Run::derivations) : found.transitions())
                    .forEach(tree -> verify(tree, faults));
            verifyCode(program, found.summary().start(), faults);
        }
        return found;
    }

    private void verify(Derivation tree, Deque<Judgment> faults) {
        if (faults.isEmpty()) {
            checker.firstFault(tree).forEach(node -> faults.add(node.conclusion()));
        }
    }

    private void verifyCode(Term program, Configuration start, Deque<Judgment> faults) {
        if (start.relation() == Relation.MACHINE && program.sort() != Sort.CODE) {
            Judgment code = new Judgment(
                    Relation.CODE,
                    program,
                    MachineConstructs.NO_CODE.of(),
                    start.subject().children().head());
            if (!checker.holds(code)) {
                faults.add(code);
            }
        }
    }

    private Verdict verdict(List<Run> runs, Map<Semantics, List<Outcome.Final>> results) {
        List<Run> decided = runs.filter(run -> !(run.outcome() instanceof Outcome.Limited));
        List<Object> answers = decided.map(run -> {
            // The machine's stack is its own affair: PFL leaves the value of an expression statement there.
            Set<Tuple2<Term, Option<Value>>> finals = results.get(run.semantics())
                    .get()
                    .map(end -> Tuple.of(StateEquality.of(engine.language()).canonical(end.state()), end.value()))
                    .toSet();
            // Among several ways to fail, which one a single run meets says nothing.
            return finals.isEmpty() && runs.forAll(any -> any.choice().isEmpty())
                    ? run.outcome().label()
                    : finals;
        });
        return answers.distinct().size() > 1
                ? Verdict.DISAGREE
                : decided.size() < runs.size() ? Verdict.UNDECIDED : Verdict.AGREE;
    }
}
