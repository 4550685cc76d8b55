package imprint.term;

import io.vavr.Tuple2;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A persistent map from variables to values, in the order of their names. It may be a set of updates to an arbitrary state. */
public final class State implements Term {
    /** The state in which no variable has a value. */
    public static final State EMPTY = new State(TreeMap.empty(), null, null, "");

    private final TreeMap<String, Value> bindings;
    private final @Nullable String base;

    // The checker repeats each update and compares the outcomes, which can differ only at the updated variable.
    private final @Nullable TreeMap<String, Value> before;
    private final String updated;
    private int hash;

    private State(
            TreeMap<String, Value> bindings,
            @Nullable String base,
            @Nullable TreeMap<String, Value> before,
            String updated) {
        this.bindings = bindings;
        this.base = base;
        this.before = before;
        this.updated = updated;
    }

    /** Returns a state such as the s of a book, of which nothing is known but its name. */
    public static State arbitrary(String name) {
        return new State(TreeMap.empty(), name, null, "");
    }

    /** Returns the name of the arbitrary state that it updates, if it does. Its other variables then have unknown values. */
    public Option<String> base() {
        return Option.of(base);
    }

    /** Returns a variable's value, if it has one. */
    public Option<Value> get(String variable) {
        return bindings.get(variable);
    }

    /**
     * Returns a variable's value, or null. It is typed as a term because Java remembers one interface for each class that
     * it casts, and casting integers to values and to terms by turns would cost more than the lookup does.
     */
    @Nullable
    Term find(String variable) {
        Option<? extends Term> found = bindings.get(variable);
        if (base != null && found.isEmpty()) {
            throw new UnknownValueException(variable, base);
        }
        return found.isEmpty() ? null : found.get();
    }

    /** Returns the state that differs from this one only in a variable's value. */
    public State with(String variable, Value value) {
        return new State(bindings.put(variable, value), base, bindings, variable);
    }

    /** Returns the state that differs from this one only in having no value for a variable. */
    public State without(String variable) {
        return new State(bindings.remove(variable), base, null, "");
    }

    State restoring(String variable, State earlier) {
        return earlier.get(variable).map(value -> with(variable, value)).getOrElse(() -> without(variable));
    }

    /** Returns the variable that {@link #with} set, if this state was made by calling that on the very state given. */
    @SuppressWarnings("ReferenceEquality") // It is a short cut for callers that would otherwise compare every variable.
    public Option<String> updateOf(State earlier) {
        return Option.when(before == earlier.bindings && Objects.equals(base, earlier.base), updated);
    }

    /** Returns every variable that has a value. */
    public SortedMap<String, Value> bindings() {
        return bindings;
    }

    @Override
    public Sort sort() {
        return Sort.STATE;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The very same map is a short cut; equal ones are compared in full.
    public boolean equals(@Nullable Object other) {
        if (this == other || !(other instanceof State that)) {
            return this == other;
        }
        if (!Objects.equals(base, that.base)) {
            return false;
        }
        boolean isSameUpdate = before != null && before == that.before && updated.equals(that.updated);
        return isSameUpdate
                ? get(updated).equals(that.get(updated))
                : hashCode() == that.hashCode() && bindings.equals(that.bindings);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int sum = 1;
            for (Tuple2<String, Value> binding : bindings) {
                sum += Hashes.mix(binding._1().hashCode() * 31 + Hashes.of(binding._2()));
            }
            hash = sum;
        }
        return hash;
    }

    @Override
    public String toString() {
        return bindings.iterator()
                .map(binding -> binding._1() + " ↦ " + binding._2())
                .mkString(base().getOrElse("") + "[", ", ", "]");
    }
}
