package imprint.parser.internal.program;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.parser.internal.scanning.Spellings;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The symbols that a state may be written with: the language's own, and those of any book.
 *
 * @param empty the language's own names of the empty state
 * @param brackets each opening bracket with its closing one
 * @param mapsTo what may stand between a variable and its value
 */
record StateSymbols(List<String> empty, List<List<String>> brackets, List<String> mapsTo) {
    private static final List<String> MAPS_TO = List.of("↦", "|->", "!->", "-->", "->", "→", ":=", "=", ":");
    private static final List<String> BRACKETS = List.of("[]", "{}", "<>", "()", "⟨⟩");

    static StateSymbols of(Notation notation) {
        List<String> own = Grammar.symbols(notation.form(Item.STATE));
        return new StateSymbols(
                spellings(notation, Item.EMPTY_STATE),
                BRACKETS.map(both -> List.of(both.substring(0, 1), both.substring(1)))
                        .appendAll(Option.when(own.size() == 2, own)),
                spellings(notation, Item.BINDING).appendAll(MAPS_TO));
    }

    /** Returns the spellings of an item that the language writes as one word or symbol. */
    private static List<String> spellings(Notation notation, Item item) {
        List<String> symbols = Grammar.symbols(notation.form(item));
        return symbols.size() == 1 ? Spellings.declared(symbols.head()) : List.empty();
    }
}
