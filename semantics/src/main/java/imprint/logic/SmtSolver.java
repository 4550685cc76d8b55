package imprint.logic;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.math.BigInteger;

/** A program that says whether the assertions of an SMT-LIB script can all be true. */
public interface SmtSolver {
    sealed interface Answer {}

    record Unsatisfiable() implements Answer {}

    /** The model gives a value to each constant that was asked for. */
    record Satisfiable(Map<String, BigInteger> model) implements Answer {}

    /** The reason is a clause, such as "the solver gave up". */
    record Undecided(String reason) implements Answer {}

    /**
     * Takes a script that has declarations and assertions only.
     *
     * @param constants integer constants that it declares
     * @param milliseconds after how long to give up
     */
    Answer check(String script, List<String> constants, long milliseconds);
}
