package imprint.term;

import io.vavr.collection.Map;

/**
 * What a run gives in a language that names its results, such as an exit, a state and an output.
 *
 * @param byName the results, in the order that the language lists them
 */
public record Results(Map<String, Term> byName) implements Value {
    /** The name of the result that is the final state. */
    public static final String STATE = "state";

    /** The name of the result that is the program's value. */
    public static final String VALUE = "value";

    /** The name of the result that is what the program has printed. */
    public static final String OUTPUT = "output";

    /** The name of the result that is left on the stack machine's stack. */
    public static final String STACK = "stack";

    @Override
    public Sort sort() {
        return Sort.VALUE;
    }

    @Override
    public String toString() {
        return byName.iterator()
                .map(result -> result._1() + " = " + result._2())
                .mkString(", ");
    }
}
