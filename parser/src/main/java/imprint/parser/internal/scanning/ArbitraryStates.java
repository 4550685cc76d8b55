package imprint.parser.internal.scanning;

import imprint.language.Language;
import imprint.term.Metavariable;
import imprint.term.Sort;
import imprint.term.State;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Which words stand for an arbitrary state where nothing has defined them. */
public final class ArbitraryStates {
    private static final List<String> USUAL_LETTERS = List.of("s", "σ", "st");

    private ArbitraryStates() {}

    /**
     * Returns the state that a word stands for. In a proof, {@code s1} is far more likely to be a name whose definition is
     * missing, so only an initial state may have primes, or another digit than 0.
     */
    public static Option<State> named(Language language, String word, boolean isInitial) {
        Metavariable name = new Metavariable(Spellings.withPlainDigits(word).replace("sigma", "σ"), Sort.STATE);
        boolean isLetter = USUAL_LETTERS.contains(name.letter())
                || name.letter().equals(language.notation().style().stateLetter());
        return Option.when(
                isLetter
                        && (isInitial
                                || name.suffix().isEmpty()
                                || name.suffix().equals("0")),
                () -> State.arbitrary(name.name()));
    }
}
