package imprint.language.internal;

import imprint.language.Language;
import imprint.language.Signature;
import imprint.language.Start;
import imprint.term.Category;
import imprint.term.MapTerm;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** Puts a user's program, state and input into a language's start. */
public final class Starts {
    private Starts() {}

    /** Returns the term for each hole of a start. What the user has not given is empty, or else 0 or a constant of its sort. */
    public static Map<Metavariable, Term> fill(Language language, Start start, Term program, State state) {
        return start.holes()
                .map((hole, category) -> Tuple.of(
                        hole, hole.equals(Start.PROGRAM) ? program : termFor(language, hole, category, state)));
    }

    private static Term termFor(Language language, Metavariable hole, Category category, State state) {
        Signature signature = language.signature();
        return language.given(hole)
                .filter(term -> signature.has(category, term))
                .getOrElse(() -> {
                    Term empty = signature
                            .constants(category)
                            .headOption()
                            .getOrElseThrow(() -> new IllegalArgumentException(
                                    "no " + hole + " is given, and " + category.description() + " cannot be empty"));
                    if (!hole.equals(Start.STATE) || !(empty instanceof State || empty instanceof MapTerm)) {
                        return empty;
                    }
                    return empty instanceof MapTerm map ? asMap(signature, map, state) : state;
                });
    }

    /** Returns those bindings of a state that a map can hold. */
    private static Term asMap(Signature signature, MapTerm empty, State state) {
        List<Category> parts = empty.category().parts();
        return state.bindings()
                .filter((variable, value) ->
                        signature.has(parts.head(), Name.of(variable)) && signature.has(parts.last(), value))
                .foldLeft(empty, (map, binding) -> map.with(Name.of(binding._1()), binding._2()));
    }
}
