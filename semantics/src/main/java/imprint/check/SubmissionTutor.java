package imprint.check;

import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.Outcome;
import imprint.rule.Judgment;
import imprint.term.LimitException;
import imprint.term.Metavariable;
import imprint.term.State;
import imprint.term.Terms;
import imprint.term.UnknownValueException;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Marks a whole file: it finds the proof that answers the question, and tests the judgments that are only claimed. */
record SubmissionTutor(Tutor tutor, Engine engine, Reading reading) {
    Assessment assess(Submission submission, Task task) {
        List<Submission.Part> candidates = submission.proofs().sortBy(Submission.Part::isAside);
        // If no proof answers the question, an unreadable one may, so none is blamed for being about something else.
        Option<Submission.Part> answer = candidates
                .filter(unused -> task.isSpecific())
                .find(part -> tutor.answers(part.proof(), task))
                .orElse(() -> candidates
                        .headOption()
                        .filter(unused ->
                                task.isSpecific() && submission.unreadable().isEmpty()));
        boolean hasSequence =
                candidates.exists(part -> !part.isAside() && part.proof().isSequence());
        List<Assessment.Marked> marked = List.empty();
        List<Submission.Note> unchecked = submission.unreadable();
        for (Submission.Part part : submission.proofs()) {
            boolean isAnswer = answer.contains(part);
            try {
                Findings findings = tutor.mark(part.proof(), isAnswer ? task : Task.ANY, part.isAside() && !isAnswer);
                // Beside a whole sequence, it goes without saying that one step is not the end.
                marked = marked.prepend(findings.marked(part, !(part.isAside() && hasSequence)));
            } catch (UnknownValueException | LimitException undecided) {
                if (submission.proofs().size() == 1) {
                    throw undecided;
                }
                unchecked = unchecked.append(
                        new Submission.Note(part.file(), part.line(), String.valueOf(undecided.getMessage())));
            }
        }
        // Prose may deny or suppose a judgment, so a false one is no mistake, but the file is not called right.
        Tuple2<List<Submission.Part>, List<Submission.Part>> falseAndOthers =
                submission.claims().partition(claim -> isFalse(claim.proof()));
        return new Assessment(
                marked.reverse(),
                submission
                        .skipped()
                        .appendAll(notes(falseAndOthers._2(), "it is a judgment by itself, with no derivation"))
                        .sortBy(Submission.Note::line),
                unchecked.appendAll(notes(
                        falseAndOthers._1(),
                        "this judgment is stated without a derivation, and the rules do not give it")));
    }

    private static List<Submission.Note> notes(List<Submission.Part> parts, String message) {
        return parts.map(part -> new Submission.Note(part.file(), part.line(), message));
    }

    private boolean isFalse(Proof claim) {
        Proof.Line line = claim.roots().head();
        Judgment judgment = line.judgment().get();
        // In "⟨c, s₀⟩ → s for some s", the last state is unknown and not arbitrary.
        if (!ProofLines.isWrittenOut(line)
                || judgment.relation().isFunction()
                || Terms.contains(
                        judgment.result(),
                        part -> part instanceof State state
                                && state.base().isDefined()
                                && state.bindings().isEmpty())) {
            return false;
        }
        try {
            if (judgment.relation().isStep()) {
                // Prose often writes one arrow for several steps.
                Proof.Length length = ProofLines.isOneStep(line) ? Proof.Length.SOME : line.length();
                Proof.Line steps = new Proof.Line(line.number(), line.judgment(), Option.none(), List.empty(), length);
                return tutor.mark(new Proof(List.of(steps)), Task.ANY, true).hasMistakes();
            }
            Exploration all = engine.explore(judgment.start().to(Metavariable.BLANK));
            return all.summary().outcome() instanceof Outcome.Final
                    && !all.endings()
                            .exists(run -> reading.same(
                                    run.derivations().head().conclusion().result(), judgment.result()));
        } catch (UnknownValueException | LimitException undecided) {
            return false;
        }
    }
}
