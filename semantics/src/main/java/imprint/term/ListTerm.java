package imprint.term;

import io.vavr.collection.List;
import io.vavr.collection.Vector;
import org.jspecify.annotations.Nullable;

/** A persistent list of a declared category, such as an output. Both of its ends are quick to change. */
public final class ListTerm implements Term {
    private final Category category;
    private final Vector<Term> items;
    private final int hash;

    // The checker repeats each operation and compares the outcomes, so a list notes the items that it was made from.
    private final Vector<Term> front;
    private final Vector<Term> back;
    private final boolean isTail;

    private ListTerm(
            Category category, Vector<Term> items, int hash, Vector<Term> front, Vector<Term> back, boolean isTail) {
        this.category = category;
        this.items = items;
        this.hash = hash;
        this.front = front;
        this.back = back;
        this.isTail = isTail;
    }

    /** Returns the list of a category that has these items, none of which may be a pattern. */
    public static ListTerm of(Category category, Iterable<? extends Term> items) {
        if (category.kind() != Category.Kind.LISTS) {
            throw new IllegalArgumentException(category.description() + " is no list");
        }
        Vector<Term> all = Vector.ofAll(items);
        int hash = all.foldLeft(0, (sum, item) -> sum + Hashes.mix(item.hashCode()));
        return new ListTerm(category, all, hash, all, Vector.empty(), false);
    }

    /** Returns the list of a category that has no items. */
    public static ListTerm empty(Category category) {
        return of(category, List.empty());
    }

    /** Returns its items. */
    public Vector<Term> items() {
        return items;
    }

    /** Returns the list without its first item, which it must have. */
    public ListTerm tail() {
        return new ListTerm(
                category, items.tail(), hash - Hashes.mix(items.head().hashCode()), items, Vector.empty(), true);
    }

    ListTerm prepend(Term head) {
        return of(category, List.of(head)).append(this);
    }

    /** Takes time in proportion to the shorter list. */
    ListTerm append(ListTerm later) {
        if (items.size() + later.items.size() > Limit.ARRAY_CELLS) {
            throw new LimitException(Limit.ARRAY_SIZE, "a list would have more than 10,000,000 items");
        }
        Vector<Term> all =
                items.size() < later.items.size() ? later.items.prependAll(items) : items.appendAll(later.items);
        return new ListTerm(category, all, hash + later.hash, items, later.items, false);
    }

    @Override
    public Sort sort() {
        return Sort.DECLARED;
    }

    @Override
    public Category category() {
        return category;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListTerm that
                && category == that.category
                && hash == that.hash
                && ((isTail == that.isTail && isQuicklyEqual(front, that.front) && isQuicklyEqual(back, that.back))
                        || items.equals(that.items));
    }

    @SuppressWarnings("ReferenceEquality") // The very same items are a short cut; equal ones are compared in full.
    private static boolean isQuicklyEqual(Vector<Term> some, Vector<Term> others) {
        return some == others || (some.size() <= 8 && some.equals(others));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return items.mkString("[", ", ", "]");
    }
}
