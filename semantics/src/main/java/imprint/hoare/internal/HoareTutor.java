package imprint.hoare.internal;

import imprint.check.Assessment;
import imprint.check.Demand;
import imprint.check.Mistake;
import imprint.check.Proof;
import imprint.check.Submission;
import imprint.engine.Engine;
import imprint.logic.internal.Assertion;
import imprint.logic.internal.Implications;
import imprint.logic.internal.SolverChoice;
import imprint.logic.internal.Validity;
import imprint.notation.Printer;
import imprint.rule.internal.Triple;
import imprint.term.Metavariable;
import imprint.term.Terms;
import imprint.term.internal.AssertionConstructs;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** Marks the trees and the annotated programs of a file. One of them must fulfil the task, and the others need only be right. */
public final class HoareTutor {
    private final HoareLogic logic;
    private final HoareSubmission submission;
    private final Implications implications;
    private final Printer printer;
    private final Standards standards;

    private HoareTutor(
            HoareLogic logic, HoareSubmission submission, SolverChoice solver, Printer printer, Standards standards) {
        this.logic = logic;
        this.submission = submission;
        this.implications = logic.implications(submission.functions(), solver);
        this.printer = printer.truncatedAt(Explanations.TOKENS_QUOTED);
        this.standards = standards;
    }

    /** @throws UnsupportedException if one of the file's functions cannot be shown to end, or a program has an operator that is not known */
    public static Assessment assess(
            Engine engine,
            HoareSubmission submission,
            HoareTask task,
            SolverChoice solver,
            Printer printer,
            Standards standards) {
        return submission.hasProofs()
                ? new HoareTutor(new HoareLogic(engine), submission, solver, printer, standards).assess(task)
                : new Assessment(List.empty(), submission.skipped(), submission.unreadable());
    }

    private Assessment assess(HoareTask task) {
        int answer = submission
                .triples()
                .indexWhere(triple ->
                        task.objection(triple, submission.functions(), printer).isEmpty());
        // If no proof answers the question, an unreadable one may, so none is blamed for being about something else.
        IntFunction<HoareTask> taskOf = index -> index == answer
                        || (index == 0 && answer < 0 && submission.unreadable().isEmpty())
                ? task
                : HoareTask.ANY;
        return submission
                .trees()
                .zipWithIndex((tree, index) -> mark(tree, taskOf.apply(index)))
                .appendAll(submission
                        .programs()
                        .zipWithIndex((program, index) -> mark(
                                program._1(),
                                program._2(),
                                taskOf.apply(submission.trees().size() + index))))
                .foldLeft(
                        new Assessment(
                                List.empty(),
                                submission.skipped(),
                                submission
                                        .unreadable()
                                        .appendAll(submission.lemmas().flatMap(this::doubt))),
                        Assessment::and);
    }

    /** An implication by itself belongs to no proof, so a false one is no mistake in any. But the file is not called right. */
    private Option<Submission.Note> doubt(Submission.Part lemma) {
        List<String> naturals = submission
                .trees()
                .flatMap(tree -> tree.proof().lines())
                .flatMap(Proof.Line::judgment)
                .flatMap(Triple::conditionIn)
                .filter(AssertionConstructs.NATURAL::heads)
                .flatMap(Assertion::variables);
        return lemma.proof()
                .roots()
                .head()
                .judgment()
                .flatMap(Triple::conditionIn)
                .filter(condition -> AssertionConstructs.ENTAILMENT.heads(condition)
                        && !Terms.contains(condition, Metavariable.BLANK::equals))
                .map(implication -> Obligation.of(implication, lemma.line()))
                .flatMap(obligation -> obligation.validity(implications, naturals) instanceof Validity.Invalid invalid
                        ? Option.some(new Submission.Note(
                                lemma.file(),
                                lemma.line(),
                                "this implication belongs to no proof, and is not valid: "
                                        + new Explanations(printer).broken(obligation, invalid.state())))
                        : Option.none());
    }

    private Assessment mark(Submission.Part tree, HoareTask task) {
        Proof.Line root = tree.proof().roots().head();
        HoareFindings findings = new HoareFindings();
        new TreeTutor(logic, implications, printer, standards, findings).mark(root);
        markQuestion(Fit.tripleOf(root).get(), root.number(), task, findings);
        task.sheet().forEach(sheet -> new HoareSheets(sheet, printer, findings).mark(root));
        return findings.assessment(
                tree, tree.proof().lines().count(line -> Fit.tripleOf(line).isDefined()));
    }

    private Assessment mark(String file, Specification program, HoareTask task) {
        HoareFindings findings = new HoareFindings();
        int first = program.pre().line();
        Proof.Line shown = new AnnotationTutor(
                        logic, implications, printer, standards.demands().contains(Demand.STEPS), findings)
                .mark(program)
                .map(derivation -> derivation.onLinesOfSource(first))
                .getOrElse(() ->
                        new Proof.Line(first, Option.some(program.triple().judgment()), Option.none(), List.empty()));
        markQuestion(program.triple(), first, task, findings);
        task.sheet().forEach(sheet -> new HoareSheets(sheet, printer, findings).mark(program));
        return findings.assessment(
                new Submission.Part(file, new Proof(List.of(shown)), false),
                program.program().claims().size());
    }

    private void markQuestion(Triple proved, int line, HoareTask task, HoareFindings findings) {
        findings.isOnlyTested |= implications.assumesTermination();
        task.objection(proved, submission.functions(), printer)
                .forEach(objection -> findings.add(line, Mistake.Kind.OTHER_QUESTION, objection));
    }
}
