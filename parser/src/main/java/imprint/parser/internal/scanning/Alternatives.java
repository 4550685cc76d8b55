package imprint.parser.internal.scanning;

import io.vavr.control.Option;
import java.util.function.Function;

/** Tries several ways to read a text, in order. */
public final class Alternatives {
    private Alternatives() {}

    /** Returns the result for the first candidate that has one; later candidates are not tried. */
    public static <T, R> Option<R> first(Iterable<T> candidates, Function<T, Option<R>> attempt) {
        for (T candidate : candidates) {
            Option<R> result = attempt.apply(candidate);
            if (result.isDefined()) {
                return result;
            }
        }
        return Option.none();
    }
}
