package imprint.term;

import io.vavr.collection.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A kind of phrase, such as addition or the while loop. Each declaration is a construct of its own. */
public final class Construct implements Operator {
    private static final AtomicInteger DECLARED = new AtomicInteger();

    private final int index = DECLARED.getAndIncrement();
    private final String name;
    private final Sort sort;
    private final Form form;
    private final List<Sort> argumentSorts;
    private final int arity;

    /**
     * Declares a construct.
     *
     * @param name what messages and rule names call it
     * @param sort the sort of its phrases
     * @param form how it is written, with one hole for each argument
     * @param argumentSorts the sorts of its parts
     */
    public Construct(String name, Sort sort, Form form, Sort... argumentSorts) {
        this.name = name;
        this.sort = sort;
        this.form = form;
        this.argumentSorts = List.of(argumentSorts);
        this.arity = argumentSorts.length;
    }

    /** Returns what messages and rule names call it. */
    public String name() {
        return name;
    }

    /** Returns a small number that no other construct in this process has, for tables. */
    public int index() {
        return index;
    }

    /** Returns the number of its parts. */
    public int arity() {
        return arity;
    }

    /** Returns whether it puts one item in front of a list, of code or of a stack. */
    public boolean isLink() {
        return arity == 2 && (sort == Sort.LIST || sort == Sort.CODE || sort == Sort.OPERANDS);
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public List<Sort> argumentSorts() {
        return argumentSorts;
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public Term of(Term... arguments) {
        return at(null, arguments);
    }

    /** Builds a phrase that was written at a place in the source. */
    public Term at(@Nullable Span span, Term... arguments) {
        requireArity(arguments.length);
        return arity == 2 ? pair(span, arguments[0], arguments[1]) : new Node(this, span, arguments);
    }

    /** Builds a phrase of two parts without an array in between. A list of values is itself a value. */
    public Term pair(@Nullable Span span, Term first, Term second) {
        requireArity(2);
        if (sort == Sort.LIST && first instanceof Value head && second instanceof ArrayValue tail) {
            return tail.prepend(head);
        }
        return new Node(this, span, first, second);
    }

    private void requireArity(int given) {
        if (given != arity) {
            throw new IllegalArgumentException(name + " has " + arity + " parts, not " + given);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
