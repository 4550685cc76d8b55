package imprint.term;

import io.vavr.Tuple2;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from variables to values, in the order of their names. It may be a set of updates to an arbitrary state.
 *
 * <p>The latest updates stand in a short array in front of the map. A loop writes the same few variables again and again, and copying that
 * array takes a third of the time and the memory of copying a path in the map.
 */
@SuppressWarnings("ReferenceEquality") // The very same name or array is a short cut; equal ones are compared in full.
public final class State implements Term {
    private static final int MOST_RECENT = 8;
    private static final Term[] NO_VALUES = {};

    /** The state in which no variable has a value. */
    public static final State EMPTY = ofMap(TreeMap.empty(), null);

    /** What a state shares with those that differ from it only in the values of its recent variables. */
    private static final class Shared {
        final TreeMap<String, Value> older;
        final String[] recent;
        final @Nullable String base;

        Shared(TreeMap<String, Value> older, @Nullable String base, String... recent) {
            this.older = older;
            this.base = base;
            this.recent = recent;
        }
    }

    private final Shared shared;

    /** The value of each recent variable. */
    private final Term[] values;

    // The checker repeats each update and compares the outcomes, which can differ only at the updated variable.
    private final @Nullable Object before;
    private final int updated;

    private @Nullable TreeMap<String, Value> bindings;
    private int hash;

    private State(Shared shared, Term[] values, @Nullable Object before, int updated) {
        this.shared = shared;
        this.values = values;
        this.before = before;
        this.updated = updated;
    }

    private static State ofMap(TreeMap<String, Value> map, @Nullable String base) {
        return new State(new Shared(map, base), NO_VALUES, null, 0);
    }

    /** Returns what tells this state from every other, without keeping those before it alive. */
    private Object identity() {
        return values == NO_VALUES ? shared : values;
    }

    /** Returns a state such as the s of a book, of which nothing is known but its name. */
    public static State arbitrary(String name) {
        return ofMap(TreeMap.empty(), name);
    }

    /** Returns the name of the arbitrary state that it updates, if it does. Its other variables then have unknown values. */
    public Option<String> base() {
        return Option.of(shared.base);
    }

    /** Returns a variable's value, if it has one. */
    public Option<Value> get(String variable) {
        int index = indexOf(variable);
        return index < 0 ? shared.older.get(variable) : Option.some((Value) values[index]);
    }

    private int indexOf(String variable) {
        String[] recent = shared.recent;
        for (int i = 0; i < recent.length; i++) {
            if (recent[i] == variable) {
                return i;
            }
        }
        for (int i = 0; i < recent.length; i++) {
            if (recent[i].equals(variable)) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Returns a variable's value, or null. It is typed as a term because Java remembers one interface for each class that
     * it casts, and casting integers to values and to terms by turns would cost more than the lookup does.
     */
    @Nullable
    Term find(String variable) {
        int index = indexOf(variable);
        if (index >= 0) {
            return values[index];
        }
        Option<? extends Term> found = shared.older.get(variable);
        if (shared.base != null && found.isEmpty()) {
            throw new UnknownValueException(variable, shared.base);
        }
        return found.isEmpty() ? null : found.get();
    }

    /** Returns the state that differs from this one only in a variable's value. */
    public State with(String variable, Value value) {
        int index = indexOf(variable);
        Shared next = shared;
        if (index < 0) {
            boolean isFull = values.length == MOST_RECENT;
            index = isFull ? 0 : values.length;
            String[] recent = Arrays.copyOf(shared.recent, index + 1);
            recent[index] = variable;
            next = new Shared(isFull ? map() : shared.older, shared.base, recent);
        }
        // Storing into an array of an interface is checked element by element, and copying one is not.
        Term[] changed = next == shared ? values.clone() : Arrays.copyOf(values, next.recent.length);
        changed[index] = value;
        return new State(next, changed, identity(), index);
    }

    /** Returns the state that differs from this one only in having no value for a variable. */
    public State without(String variable) {
        return ofMap(map().remove(variable), shared.base);
    }

    State restoring(String variable, State earlier) {
        return earlier.get(variable).map(value -> with(variable, value)).getOrElse(() -> without(variable));
    }

    /** Returns the variable that {@link #with} set, if this state was made by calling that on the very state given. */
    public Option<String> updateOf(State earlier) {
        return Option.when(before == earlier.identity(), () -> shared.recent[updated]);
    }

    /** Returns every variable that has a value. */
    public SortedMap<String, Value> bindings() {
        return map();
    }

    private TreeMap<String, Value> map() {
        TreeMap<String, Value> all = bindings;
        if (all == null) {
            all = shared.older;
            for (int i = 0; i < values.length; i++) {
                all = all.put(shared.recent[i], (Value) values[i]);
            }
            bindings = all;
        }
        return all;
    }

    @Override
    public Sort sort() {
        return Sort.STATE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other || !(other instanceof State that)) {
            return this == other;
        }
        if (before != null
                && before == that.before
                && shared.recent[updated].equals(that.shared.recent[that.updated])) {
            return values[updated].equals(that.values[that.updated]);
        }
        if (shared == that.shared) {
            return Arrays.equals(values, that.values);
        }
        return Objects.equals(shared.base, that.shared.base)
                && hashCode() == that.hashCode()
                && map().equals(that.map());
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int sum = 1;
            for (Tuple2<String, Value> binding : map()) {
                sum += Hashes.mix(binding._1().hashCode() * 31 + Hashes.of(binding._2()));
            }
            hash = sum;
        }
        return hash;
    }

    @Override
    public String toString() {
        return map().iterator()
                .map(binding -> binding._1() + " ↦ " + binding._2())
                .mkString(base().getOrElse("") + "[", ", ", "]");
    }
}
