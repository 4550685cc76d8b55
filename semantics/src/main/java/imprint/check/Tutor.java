package imprint.check;

import imprint.check.Mistake.Kind;
import imprint.engine.Engine;
import imprint.language.Language;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.internal.Bindings;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.UnknownValueException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Marks a proof that a person wrote. Each line is held against the rules and its own premises as written, so any valid
 * derivation passes, and a line that only carries an earlier mistake forward is not blamed. A proof without mistakes is
 * right only once it has been completed to derivations that {@link Checker} accepts.
 *
 * <p>A tutor is not safe for use by several threads.
 */
public final class Tutor {
    /** A cited rule is taken at its word unless another fits by this much better. */
    private static final int BENEFIT_OF_THE_DOUBT = 4;

    private static final long APPLICATIONS_PER_STEP = 1_000_000;

    private final Language language;
    private final boolean ascii;
    private final long limit;
    private final Rulebook rules;
    private final Functions functions;
    private final Reading reading;
    private final ConditionTutor conditions;
    private final StepTutor steps;
    private final Completion completion;
    private final QuestionTutor question;

    private Tutor(Language language, boolean ascii, long limit) {
        this.language = language;
        this.ascii = ascii;
        this.limit = limit;
        this.rules = new Rulebook(language);
        this.functions = new Functions(rules, rule -> {}, computation -> {});
        this.reading = new Reading(language, ascii);
        Checker checker = Checker.of(language);
        this.conditions = new ConditionTutor(language, reading, functions, checker);
        Engine engine = Engine.of(language).limitedTo(limit);
        this.steps = new StepTutor(engine, reading, conditions);
        this.question = new QuestionTutor(engine, reading, functions);
        this.completion = new Completion(checker, reading);
    }

    /** Returns a tutor for a language, who quotes formulas in Unicode. */
    public static Tutor of(Language language) {
        return new Tutor(language, false, APPLICATIONS_PER_STEP);
    }

    /** Returns a tutor who quotes formulas in ASCII, or in Unicode. */
    public Tutor ascii(boolean asciiOnly) {
        return new Tutor(language, asciiOnly, limit);
    }

    /** Returns a tutor who spends at most so many rule applications on finding the derivation of one step. */
    public Tutor limitedTo(long applications) {
        return new Tutor(language, ascii, applications);
    }

    /** Marks a proof of anything. */
    public Marking mark(Proof proof) {
        return mark(proof, Option.none(), Option.none());
    }

    /** Marks a proof that is to be about a given program, or to start in a given state, or both. */
    public Marking mark(Proof proof, Option<Term> program, Option<State> state) {
        Findings findings = findMistakes(proof);
        for (Proof.Line first : proof.roots()
                .find(root -> !ProofLines.isFormula(root))
                .orElse(proof.roots().headOption())) {
            first.judgment().forEach(judgment -> question.mark(first.number(), judgment, program, state, findings));
        }
        var unused = complete(proof, findings);
        return findings.marking();
    }

    /**
     * Returns what a right proof stands for: the derivation of its tree or of each of its steps, which {@link Checker} has
     * accepted. Returns none if the proof is wrong.
     */
    public Option<List<Derivation>> complete(Proof proof) {
        return complete(proof, findMistakes(proof));
    }

    private Option<List<Derivation>> complete(Proof proof, Findings findings) {
        return Option.when(!findings.hasMistakes(), () -> completion.of(proof, findings))
                .filter(unused -> !findings.hasMistakes());
    }

    private Findings findMistakes(Proof proof) {
        Findings findings = new Findings(proof);
        for (Proof.Line line : proof.lines().reverse()) {
            try {
                markLine(line, findings);
            } catch (UnknownValueException unknown) {
                throw unknown.onLine(line.number());
            }
            if (!ProofLines.isSideCondition(line) || findings.isRoot(line)) {
                conditions.markRelevance(line, findings);
            }
        }
        if (proof.isSequence()) {
            steps.markSequence(proof.roots(), findings);
        }
        conditions.markUnindented(proof, findings);
        return findings;
    }

    private void markLine(Proof.Line line, Findings findings) {
        boolean isWrittenOut = ProofLines.isWrittenOut(line);
        if (!isWrittenOut || line.rule().contains("?")) {
            findings.add(
                    new Mistake(line.number(), Kind.UNFINISHED, "this line is unfinished: a ? is left to fill in"));
        }
        if (!isWrittenOut || !line.premises().forAll(ProofLines::isWrittenOut)) {
            return;
        }
        if (ProofLines.isSideCondition(line)) {
            conditions.markTruth(line, findings);
        } else if (ProofLines.isLoneConfiguration(line)) {
            markLoneConfiguration(line, findings);
        } else if (findings.isRoot(line) && ProofLines.isBareStep(line)) {
            steps.markStep(line, findings);
        } else {
            markInference(line, line.judgment().get(), findings);
        }
    }

    private static void markLoneConfiguration(Proof.Line line, Findings findings) {
        String what = "this line is a configuration and not a step, so ";
        if (!findings.isRoot(line)) {
            findings.add(new Mistake(line.number(), Kind.NO_RULE, what + "it cannot be a premise"));
        }
        for (String name : ProofLines.cited(line)) {
            findings.add(new Mistake(line.number(), Kind.RULE_NAME, what + "it is no instance of " + name));
        }
        for (Proof.Line extra : line.premises().headOption()) {
            findings.add(new Mistake(
                    line.number(), Kind.EXTRA_PREMISE, what + "line " + extra.number() + " belongs to nothing"));
        }
    }

    private void markInference(Proof.Line line, Judgment judgment, Findings findings) {
        List<Proof.Line> above = ProofLines.premises(line);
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
        Option<String> cited = ProofLines.cited(line);
        // Several rules may share the name.
        Option<Attempt> named = attempts.filter(attempt -> cited.exists(name -> reading.names(name, attempt.rule())))
                .sortBy(Attempt::misfits)
                .minBy(Attempt::failsCondition);
        Attempt chosen = named.filter(attempt ->
                        attempt.misfits() <= best.misfits() + (best.misfits() == 0 ? 0 : BENEFIT_OF_THE_DOUBT))
                .getOrElse(best);
        if (!named.contains(chosen)) {
            cited.forEach(name -> findings.add(reading.wrongName(line, name, chosen.rule())));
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
}
