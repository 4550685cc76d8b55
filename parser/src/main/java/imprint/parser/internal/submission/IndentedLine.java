package imprint.parser.internal.submission;

import imprint.parser.internal.document.Sources;
import io.vavr.collection.List;
import java.util.IdentityHashMap;

/** A line of an outline, with the indentation that says whose premise it is. */
record IndentedLine(WrittenLine line, int indentation) {
    /** Gives each line the more indented ones that follow it, and returns those that are left. */
    static List<WrittenLine> roots(List<IndentedLine> all, boolean isUpwards, Sources sources) {
        IdentityHashMap<WrittenLine, List<IndentedLine>> premises = new IdentityHashMap<>();
        List<IndentedLine> open = List.empty();
        List<WrittenLine> roots = List.empty();
        for (IndentedLine next : all) {
            open = open.dropWhile(other -> other.indentation() >= next.indentation());
            if (open.isEmpty()) {
                roots = roots.prepend(next.line());
            } else {
                List<IndentedLine> before = premises.getOrDefault(open.head().line(), List.empty());
                if (before.headOption().exists(other -> other.indentation() > next.indentation())) {
                    throw sources.error(
                            next.line().text,
                            "this line's indentation matches no line " + (isUpwards ? "below" : "above")
                                    + " it, so it is unclear whose premise it is");
                }
                premises.put(open.head().line(), before.prepend(next));
            }
            open = open.prepend(next);
        }
        premises.forEach((line, found) ->
                line.premises = line.premises.appendAll((isUpwards ? found : found.reverse()).map(IndentedLine::line)));
        return roots.reverse();
    }
}
