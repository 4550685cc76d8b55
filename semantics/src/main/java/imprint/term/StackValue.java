package imprint.term;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** A stack that a variable holds. */
public final class StackValue implements Aggregate {
    /** The stack of no elements. */
    public static final StackValue EMPTY = new StackValue(List.empty(), 0, 0);

    private final List<Value> elements;
    private final int size;
    private final int hash;

    private StackValue(List<Value> elements, int size, int hash) {
        this.elements = elements;
        this.size = size;
        this.hash = hash;
    }

    /** Returns the stack of these elements, top first. */
    public static StackValue of(Iterable<? extends Value> elements) {
        return List.<Value>ofAll(elements).reverse().foldLeft(EMPTY, StackValue::push);
    }

    StackValue push(Value top) {
        return new StackValue(elements.prepend(top), size + 1, hash + Hashes.of(top));
    }

    StackValue pop() {
        return size == 0 ? this : new StackValue(elements.tail(), size - 1, hash - Hashes.of(elements.head()));
    }

    @Override
    public List<Value> elements() {
        return elements;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Sort sort() {
        return Sort.STACK;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StackValue that && hash == that.hash && elements.equals(that.elements);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return elements.mkString("stack(", ", ", ")");
    }
}
