package imprint.parser.internal.document;

import io.vavr.collection.List;
import java.util.ArrayList;

/**
 * Reads a table of states, whose header is the word "state" and then the variables, as a definition for each of its rows. A dash says that
 * a variable has no value. Several such tables may stand side by side.
 */
public final class StateTables {
    private static final String CORNER = "state";
    private static final List<String> DASHES = List.of("-", "−", "–", "--");

    private StateTables() {}

    /** Returns the items with a row such as {@code s1 = [x ↦ 3]} in the place of each row of a table. */
    public static List<Item> asDefinitions(List<Item> items) {
        ArrayList<Item> read = new ArrayList<>();
        List<String> variables = List.empty();
        for (List<Item> rest = items; !rest.isEmpty(); rest = rest.tail()) {
            List<Item> definitions = definitions(rest.head(), variables);
            if (definitions.isEmpty()) {
                List<String> header = variablesIn(rest.head());
                variables = rest.tail()
                                .headOption()
                                .exists(next -> !definitions(next, header).isEmpty())
                        ? header
                        : List.empty();
            }
            (variables.isEmpty() ? rest.take(1) : definitions).forEach(read::add);
        }
        return List.ofAll(read);
    }

    private static List<String> variablesIn(Item item) {
        if (!(item instanceof Item.Row row) || !row.text().firstWord().equals(CORNER)) {
            return List.empty();
        }
        List<Excerpt> cells = cells(row.text());
        List<String> words = cells.map(Excerpt::text);
        List<String> variables = words.tail().takeUntil(CORNER::equals);
        boolean repeats = words.grouped(variables.size() + 1).forAll(variables.prepend(CORNER)::equals);
        return repeats && cells.forAll(Excerpt::isWord) ? variables : List.empty();
    }

    /** Returns nothing if the item is no row of a table with these variables. */
    private static List<Item> definitions(Item item, List<String> variables) {
        if (variables.isEmpty() || !(item instanceof Item.Row row)) {
            return List.empty();
        }
        List<List<Excerpt>> states =
                cells(row.text()).grouped(variables.size() + 1).toList();
        boolean fits = states.forAll(cells -> cells.size() == variables.size() + 1
                && cells.head().isWord()
                && cells.tail().forAll(cell -> DASHES.contains(cell.text()) || isNumeral(cell.text())));
        return fits ? states.map(cells -> new Item.Row(definition(cells, variables), 0, row.setting())) : List.empty();
    }

    private static Excerpt definition(List<Excerpt> cells, List<String> variables) {
        List<Excerpt> bindings = cells.tail()
                .zip(variables)
                .filter(cell -> !DASHES.contains(cell._1().text()))
                .map(cell -> Excerpt.made(cell._2(), cell._1().origin()).plus(" ↦ ", cell._1()));
        Excerpt name = cells.head();
        return name.plus(
                " = ",
                bindings.isEmpty()
                        ? Excerpt.made("[]", name.origin())
                        : Excerpt.joined(bindings, ", ").enclosed("[", "]"));
    }

    private static boolean isNumeral(String text) {
        String digits = text.startsWith("-") || text.startsWith("−") ? text.substring(1) : text;
        return !digits.isEmpty() && digits.chars().allMatch(next -> next >= '0' && next <= '9');
    }

    private static List<Excerpt> cells(Excerpt row) {
        Excerpt text = row.replaced("│", " ").replaced("|", " ");
        return text.cutAt(List.range(0, text.length())
                .filter(at -> Character.isWhitespace(text.text().charAt(at))));
    }
}
