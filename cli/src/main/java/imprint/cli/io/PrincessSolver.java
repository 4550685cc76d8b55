package imprint.cli.io;

import ap.api.SimpleAPI;
import ap.parser.IFormula;
import ap.terfor.ConstantTerm;
import imprint.logic.SmtSolver;
import io.vavr.collection.List;
import java.io.OutputStream;
import java.io.StringReader;
import scala.jdk.javaapi.CollectionConverters;

/** The embedded solver. Its classes are loaded by the first question, so a command that asks none does not wait for them. */
final class PrincessSolver implements SmtSolver {
    @Override
    public Answer check(String script, List<String> constants, long milliseconds) {
        // It remarks on each theory that it takes up. Its own thread inherits these streams.
        OutputStream nowhere = OutputStream.nullOutputStream();
        return scala.Console.withOut(
                nowhere, () -> scala.Console.withErr(nowhere, () -> answer(script, constants, milliseconds)));
    }

    private static Answer answer(String script, List<String> constants, long milliseconds) {
        SimpleAPI prover = SimpleAPI.spawn();
        try {
            var read = prover.extractSMTLIBAssertionsSymbols(new StringReader(script), false);
            for (IFormula assertion : CollectionConverters.asJava(read._1())) {
                prover.addAssertion(assertion);
            }
            prover.checkSat(false);
            String status = prover.getStatus(milliseconds).toString();
            return switch (status) {
                case "Unsat" -> new Unsatisfiable();
                // With a product of variables or a quantifier it may not be sure of its model, which is tested anyway.
                case "Sat", "Inconclusive" ->
                    new Satisfiable(
                            List.ofAll(CollectionConverters.asJava(read._3()).keySet())
                                    .filter(constant -> constants.contains(constant.name()))
                                    .toMap(
                                            ConstantTerm::name,
                                            constant -> prover.eval(constant).bigIntValue()));
                case "Running" -> Solvers.OUT_OF_TIME;
                default -> Solvers.GAVE_UP;
            };
        } catch (Exception | AssertionError failure) { // Scala declares none of the exceptions that it throws.
            return Solvers.GAVE_UP;
        } finally {
            prover.shutDown();
        }
    }
}
