package imprint.cli.io;

import imprint.agreement.EquivalenceVerdict.Undecided;
import imprint.logic.SmtSolver;
import io.vavr.collection.List;

/** A solver that is installed on the machine. It is started for each question, with the name of a file in SMT-LIB 2. */
record InstalledSolver(OutsideProgram program, List<String> arguments) implements SmtSolver {
    private static final String INPUT = "question.smt2";

    @Override
    public Answer check(String script, List<String> constants, long milliseconds) {
        SmtSolver text = SmtSolver.ofText(
                question -> program.printedWithin(milliseconds, arguments.append(INPUT), INPUT, question)
                        .getOrElse("timeout"));
        try {
            Answer answer = text.check(script, constants, milliseconds);
            return answer instanceof Undecided ? Solvers.OUT_OF_TIME : answer;
        } catch (IllegalArgumentException noAnswer) {
            throw new Refusal(program.executable().getFileName() + " " + noAnswer.getMessage());
        }
    }
}
