package imprint.term;

import io.vavr.collection.HashSet;
import io.vavr.collection.Vector;
import org.jspecify.annotations.Nullable;

/** A sequence without repeats, in the order that its elements were added. Adding takes logarithmic time. */
public final class SetValue implements Aggregate {
    /** The set of no elements. */
    public static final SetValue EMPTY = new SetValue(Vector.empty(), HashSet.empty(), 0);

    private final Vector<Value> order;
    private final HashSet<Value> members;
    private final int hash;

    private SetValue(Vector<Value> order, HashSet<Value> members, int hash) {
        this.order = order;
        this.members = members;
        this.hash = hash;
    }

    /** Returns the set of these elements; of those that repeat, the last occurrence gives the place. */
    public static SetValue of(Iterable<? extends Value> elements) {
        Vector<Value> order = Vector.<Value>ofAll(elements).reverse().distinct().reverse();
        return new SetValue(order, HashSet.ofAll(order), order.foldLeft(0, (sum, next) -> sum + Hashes.of(next)));
    }

    SetValue add(Value element) {
        return members.contains(element)
                ? this
                : new SetValue(order.append(element), members.add(element), hash + Hashes.of(element));
    }

    @Override
    public Vector<Value> elements() {
        return order;
    }

    @Override
    public int size() {
        return order.size();
    }

    @Override
    public Sort sort() {
        return Sort.SET;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SetValue that && hash == that.hash && order.equals(that.order);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return order.mkString("{", ", ", "}");
    }
}
