package imprint.engine;

import imprint.rule.Configuration;
import imprint.term.ErrorKind;
import imprint.term.Limit;
import imprint.term.Results;
import imprint.term.Span;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** How a run ended. */
public sealed interface Outcome {
    /** Returns the final state, or else the last state that the run is known to have reached. */
    State state();

    /** Returns the outcome as JSON output spells it: final, stuck, diverges or limit. */
    default String label() {
        return this instanceof Final
                ? "final"
                : this instanceof Stuck ? "stuck" : this instanceof Diverges ? "diverges" : "limit";
    }

    /**
     * The program ended.
     *
     * @param state the final state
     * @param value the value, if the program is a lone expression; the {@link Results}, if the language names others
     * @param stack what is left on the machine's stack, top first
     */
    record Final(State state, Option<Value> value, List<Value> stack) implements Outcome {
        /** Returns the outcome that has these results. A state alone needs no {@link Results}. */
        public static Final of(Map<String, Term> results) {
            Option<Term> state = results.get(Results.STATE).filter(State.class::isInstance);
            return new Final(
                    (State) state.getOrElse(State.EMPTY),
                    Option.when(state.isEmpty() || results.size() > 1, new Results(results)),
                    List.empty());
        }

        /** Returns what the run gave, by name: the language's own results, or else the state and any value. */
        public Map<String, Term> results() {
            if (value.getOrNull() instanceof Results named) {
                return named.byName();
            }
            Map<String, Term> alone = LinkedHashMap.of(Results.STATE, state);
            return value.map(known -> alone.put(Results.VALUE, known)).getOrElse(alone);
        }
    }

    /**
     * No rule applies.
     *
     * @param kind the kind of error
     * @param reason a sentence that holds the values
     * @param at the innermost judgment that has no derivation
     * @param span where its phrase was written
     */
    record Stuck(ErrorKind kind, String reason, Configuration at, Option<Span> span) implements Outcome {
        @Override
        public State state() {
            return at.knownState();
        }
    }

    /**
     * The program provably never ends.
     *
     * @param repeated a configuration that came back
     */
    record Diverges(Configuration repeated) implements Outcome {
        @Override
        public State state() {
            return repeated.knownState();
        }
    }

    /**
     * The run was cut off, which decides nothing.
     *
     * @param limit which limit it reached
     * @param reason a sentence on what went beyond it
     * @param state a recent state
     */
    record Limited(Limit limit, String reason, State state) implements Outcome {}
}
