package imprint.term;

import io.vavr.collection.Seq;

/** A value that holds other values. */
public sealed interface Aggregate extends Value permits ArrayValue, SetValue, StackValue {
    /** Returns the elements in order; a stack's top comes first. */
    Seq<Value> elements();

    /** Returns the number of elements, in constant time. */
    int size();
}
