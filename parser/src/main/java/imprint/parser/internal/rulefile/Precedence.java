package imprint.parser.internal.rulefile;

import imprint.parser.internal.scanning.Lines.Line;
import imprint.term.Form;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The precedence that a line asks for.
 *
 * @param grouping none if it says neither left, right nor none
 */
record Precedence(int level, Option<Form.Grouping> grouping) {
    /** Reads the words after {@code precedence}. */
    static Precedence read(Directive line, Line asked) {
        List<String> words = line.lines().words(asked).map(line::text);
        Option<Form.Grouping> grouping = List.of(Form.Grouping.values())
                .find(known -> words.size() == 2 && known.name().equalsIgnoreCase(words.last()));
        String number = words.headOption().getOrElse("");
        boolean isNumber = !number.isEmpty()
                && number.length() <= 2
                && number.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                && Integer.parseInt(number) > 0;
        if (!isNumber || (words.size() > 1 && grouping.isEmpty())) {
            throw line.error(asked, "expected a precedence from 1 to 99, and then perhaps left, right or none");
        }
        return new Precedence(Integer.parseInt(number), grouping);
    }

    Form on(Form usual) {
        return new Form(usual.pieces(), level, grouping.getOrElse(usual.grouping()));
    }
}
