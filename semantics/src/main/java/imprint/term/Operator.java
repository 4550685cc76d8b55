package imprint.term;

import io.vavr.collection.List;

/** What heads a compound term: a construct, which builds data, or an operation, which computes. */
public sealed interface Operator permits Construct, Operation {
    /** Returns the sort of the terms that it heads. */
    Sort sort();

    /** Returns the sorts of its arguments. */
    List<Sort> argumentSorts();

    /** Returns how it is written unless a language says otherwise. */
    Form form();

    /** Applies it to arguments, without computing anything. */
    Term of(Term... arguments);
}
