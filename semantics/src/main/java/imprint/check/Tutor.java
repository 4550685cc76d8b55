package imprint.check;

import imprint.check.Mistake.Kind;
import imprint.engine.Engine;
import imprint.language.Language;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Call;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.UndefinedException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Marks a proof that a person wrote. Each line is held against the rules and its own premises as written, so any valid
 * derivation passes, and a line that only carries an earlier mistake forward is not blamed.
 *
 * <p>A tutor is not safe for use by several threads.
 */
public final class Tutor {
    /** A cited rule is taken at its word unless another fits by this much better. */
    private static final int BENEFIT_OF_THE_DOUBT = 4;

    private final Language language;
    private final Rulebook rules;
    private final Functions functions;
    private final Reading reading;
    private final StepTutor steps;

    private Tutor(Language language, boolean ascii) {
        this.language = language;
        this.rules = new Rulebook(language);
        this.functions = new Functions(rules, rule -> {});
        this.reading = new Reading(language, ascii);
        this.steps = new StepTutor(Engine.of(language), reading);
    }

    /** Returns a tutor for a language, who quotes formulas in Unicode. */
    public static Tutor of(Language language) {
        return new Tutor(language, false);
    }

    /** Returns a tutor who quotes formulas in ASCII, or in Unicode. */
    public Tutor ascii(boolean asciiOnly) {
        return new Tutor(language, asciiOnly);
    }

    /** Marks a proof of anything. */
    public Marking mark(Proof proof) {
        return mark(proof, Option.none(), Option.none());
    }

    /** Marks a proof that is to be about a given program, or to start in a given state, or both. */
    public Marking mark(Proof proof, Option<Term> program, Option<State> state) {
        Findings findings = new Findings(proof);
        for (Proof.Line line : proof.lines().reverse()) {
            markLine(line, findings);
        }
        for (Proof.Line root : proof.roots().filter(Tutor::isBareStep)) {
            steps.markStep(root, findings);
        }
        if (proof.isSequence()) {
            steps.markSequence(proof.roots(), findings);
        }
        for (Proof.Line first : proof.roots().headOption()) {
            first.judgment().forEach(judgment -> markQuestion(first.number(), judgment, program, state, findings));
        }
        return findings.marking();
    }

    /** A step may stand without its derivation, but then only as a line of the sequence. */
    private static boolean isBareStep(Proof.Line line) {
        return line.premises().isEmpty()
                && line.judgment().exists(judgment -> judgment.relation().isStep() && !Reading.hasBlank(judgment));
    }

    private void markLine(Proof.Line line, Findings findings) {
        if (!isWrittenOut(line) || line.rule().contains("?")) {
            findings.add(
                    new Mistake(line.number(), Kind.UNFINISHED, "this line is unfinished: a ? is left to fill in"));
        }
        if (!isWrittenOut(line) || !line.premises().forAll(Tutor::isWrittenOut)) {
            return;
        }
        Judgment judgment = line.judgment().get();
        if (judgment.relation().isFunction()) {
            markEquation(line, judgment, findings);
        } else if (!(findings.isRoot(line) && isBareStep(line))) {
            markInference(line, judgment, findings);
        }
    }

    static boolean isWrittenOut(Proof.Line line) {
        return line.judgment().exists(judgment -> !Reading.hasBlank(judgment));
    }

    private void markEquation(Proof.Line line, Judgment equation, Findings findings) {
        try {
            Term right = equation.subject() instanceof Call fact
                    ? functions.evaluate(fact)
                    : functions.apply(equation.start());
            if (!right.equals(equation.result()) && equation.subject() instanceof Call) {
                findings.add(
                        new Mistake(line.number(), Kind.SIDE_CONDITION, reading.quote(equation) + " does not hold"));
            } else if (!right.equals(equation.result())) {
                String message = reading.quote(equation.start().to(right)) + "; you wrote "
                        + reading.quoteResult(equation.result());
                findings.add(new Mistake(line.number(), Kind.WRONG_RESULT, message));
            }
        } catch (UndefinedException undefined) {
            findings.add(new Mistake(
                    line.number(), Kind.NO_RULE, "this expression has no value: " + undefined.getMessage()));
        }
        List<Rule> equations = rules.about(equation.relation(), equation.subject());
        for (String name :
                Findings.cited(line).filter(cited -> !equations.exists(rule -> Reading.names(cited, rule)))) {
            equations.headOption().forEach(rule -> findings.add(steps.wrongName(line, name, rule)));
        }
        for (Proof.Line extra : line.premises().filter(Tutor::isInference)) {
            findings.add(new Mistake(
                    line.number(),
                    Kind.EXTRA_PREMISE,
                    "an equation has no premises; line " + extra.number() + " is not needed"));
        }
    }

    private static boolean isInference(Proof.Line line) {
        return !line.judgment().get().relation().isFunction();
    }

    private void markInference(Proof.Line line, Judgment judgment, Findings findings) {
        // A side condition that is written above the line has been marked by itself, and is no premise.
        List<Proof.Line> above = line.premises().filter(Tutor::isInference);
        List<Attempt> attempts = attempts(
                line,
                judgment,
                above.map(premise ->
                        new Attempt.Premise(premise.number(), premise.judgment().get())));
        if (!attempts.exists(attempt -> attempt.misfits() == 0) && above.exists(findings::isCorrected)) {
            // The slip may be in the premise alone, and this line may follow from what the premise should have said.
            List<Attempt> mended = attempts(
                    line,
                    judgment,
                    above.map(premise -> new Attempt.Premise(premise.number(), findings.corrected(premise))));
            attempts = mended.exists(attempt -> attempt.misfits() == 0) ? mended : attempts;
        }
        if (attempts.isEmpty()) {
            findings.add(new Mistake(
                    line.number(),
                    Kind.NO_RULE,
                    "no rule has a conclusion about " + reading.quote(judgment.start()) + " with this arrow"));
            return;
        }
        // A side condition is a fact, so a rule whose condition holds is the one that was needed.
        Attempt best =
                attempts.sortBy(Attempt::misfits).minBy(Attempt::failsCondition).get();
        Option<String> cited = Findings.cited(line);
        Option<Attempt> named = attempts.find(attempt -> cited.exists(name -> Reading.names(name, attempt.rule())));
        Attempt chosen = named.filter(attempt ->
                        attempt.misfits() <= best.misfits() + (best.misfits() == 0 ? 0 : BENEFIT_OF_THE_DOUBT))
                .getOrElse(best);
        if (!named.contains(chosen)) {
            cited.forEach(name -> findings.add(steps.wrongName(line, name, chosen.rule())));
        }
        chosen.mistakes().forEach(findings::add);
        attempts.flatMap(Attempt::rightResult)
                .headOption()
                .filter(unused -> best.misfits() > 0)
                .forEach(right -> findings.correct(line, right));
        if (chosen.misfits() == 0) {
            findings.accept(line, chosen.rule());
        }
    }

    private List<Attempt> attempts(Proof.Line line, Judgment judgment, List<Attempt.Premise> premises) {
        return rules.about(judgment.relation(), judgment.subject()).flatMap(rule -> {
            Bindings bindings = new Bindings(functions);
            return Checker.startsAlike(bindings, rule.conclusion(), judgment)
                    ? Option.some(new Attempt(rule, line.number(), bindings, reading, premises)
                            .judge(rules.clauses(rule), judgment.result()))
                    : Option.none();
        });
    }

    private void markQuestion(int line, Judgment first, Option<Term> program, Option<State> state, Findings findings) {
        if (Reading.hasBlank(first.start().to(Bool.TRUE))) {
            return;
        }
        for (Term asked : program.map(phrase -> steps.subjectFor(first.relation(), phrase))
                .filter(phrase -> !phrase.equals(first.subject()))) {
            String message = "the question is about " + reading.quote(asked) + "; this proof is about "
                    + reading.quote(first.subject());
            findings.add(new Mistake(line, Kind.OTHER_QUESTION, message));
        }
        for (State asked : state.filter(given -> !reading.same(given, first.state()))) {
            String message = "the question starts in " + reading.quote(asked) + "; this proof starts in "
                    + reading.quote(first.state());
            findings.add(new Mistake(line, Kind.OTHER_QUESTION, message));
        }
    }
}
