package imprint.term;

import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** An array. Reading and replacing an element take logarithmic time. */
public final class ArrayValue implements Aggregate {
    /** The array of no elements. */
    public static final ArrayValue EMPTY = of(Vector.empty());

    private final Vector<Value> elements;
    private final int hash;
    // Arrays share rows, so a few steps can make one that is too large or too deep to print.
    private final long cells;
    private final int depth;

    // As in a state, two arrays that update one place of the same array are compared at that place alone.
    private final @Nullable Vector<Value> before;
    private final int updated;

    private ArrayValue(Vector<Value> elements, int hash, long cells, int depth) {
        this(elements, hash, cells, depth, null, 0);
    }

    private ArrayValue(
            Vector<Value> elements, int hash, long cells, int depth, @Nullable Vector<Value> before, int updated) {
        this.before = before;
        this.updated = updated;
        requireRoomFor(cells);
        if (depth > Limit.ARRAY_DEPTH) {
            throw new LimitException(Limit.ARRAY_SIZE, "arrays are nested more than " + Limit.ARRAY_DEPTH + " deep");
        }
        this.elements = elements;
        this.hash = hash;
        this.cells = cells;
        this.depth = depth;
    }

    /**
     * Returns the array of these elements.
     *
     * @throws LimitException beyond {@link Limit#ARRAY_SIZE}
     */
    public static ArrayValue of(Iterable<? extends Value> elements) {
        Vector<Value> vector = Vector.ofAll(elements);
        int hash = 0;
        long cells = 0;
        int depth = 0;
        for (Value element : vector) {
            hash += Hashes.of(element);
            cells += cellsOf(element);
            depth = Math.max(depth, depthOf(element));
        }
        return new ArrayValue(vector, hash, cells, depth + 1);
    }

    static ArrayValue filled(long size, Value scalar) {
        requireRoomFor(size);
        return new ArrayValue(Vector.fill((int) size, scalar), (int) size * Hashes.of(scalar), size, 1);
    }

    ArrayValue prepend(Value head) {
        return new ArrayValue(
                elements.prepend(head),
                hash + Hashes.of(head),
                cells + cellsOf(head),
                Math.max(depth, depthOf(head) + 1));
    }

    ArrayValue with(int index, Value element) {
        Value old = elements.get(index);
        Vector<Value> after = elements.update(index, element);
        if (depthOf(element) < depthOf(old) && !after.exists(other -> depthOf(other) + 1 == depth)) {
            return of(after);
        }
        return new ArrayValue(
                after,
                hash - Hashes.of(old) + Hashes.of(element),
                cells - cellsOf(old) + cellsOf(element),
                Math.max(depth, depthOf(element) + 1),
                elements,
                index);
    }

    /** Returns the index of the element that was replaced, if this array was made so from the very array given. */
    @SuppressWarnings("ReferenceEquality") // Equal elements would take as long to compare as the arrays themselves.
    public Option<Integer> updateOf(ArrayValue earlier) {
        return Option.when(before == earlier.elements, updated);
    }

    private static void requireRoomFor(long cells) {
        if (cells > Limit.ARRAY_CELLS) {
            throw new LimitException(Limit.ARRAY_SIZE, "an array would have more than 10,000,000 elements");
        }
    }

    private static long cellsOf(Value element) {
        return element instanceof ArrayValue row ? row.cells + 1 : 1;
    }

    private static int depthOf(Value element) {
        return element instanceof ArrayValue row ? row.depth : 0;
    }

    @Override
    public Vector<Value> elements() {
        return elements;
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public Sort sort() {
        return Sort.ARRAY;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The very same elements are a short cut; equal ones are compared in full.
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ArrayValue that) || hash != that.hash) {
            return false;
        }
        boolean isSameUpdate = before != null && before == that.before && updated == that.updated;
        return isSameUpdate ? elements.get(updated).equals(that.elements.get(updated)) : elements.equals(that.elements);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return elements.mkString("[", ", ", "]");
    }
}
