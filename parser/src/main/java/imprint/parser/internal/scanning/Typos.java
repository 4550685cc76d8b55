package imprint.parser.internal.scanning;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** Recognises a word that differs from another in case, or by one added, missing, changed or swapped letter. */
public final class Typos {
    private static final int SHORTEST = 3;

    private Typos() {}

    /** Returns the first candidate that the word is a misspelling of; none if it is itself a candidate. */
    public static Option<String> nearest(String word, Iterable<String> candidates) {
        List<String> all = List.ofAll(candidates);
        return word.length() < SHORTEST || all.contains(word)
                ? Option.none()
                : all.find(candidate -> candidate.equalsIgnoreCase(word))
                        .orElse(() -> all.find(candidate ->
                                Math.max(word.length(), candidate.length()) > SHORTEST && isOneSlip(word, candidate)));
    }

    private static boolean isOneSlip(String one, String other) {
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        String a = one.substring(same);
        String b = other.substring(same);
        boolean swapped = a.length() > 1 && b.equals("" + a.charAt(1) + a.charAt(0) + a.substring(2));
        return swapped || rest(a).equals(b) || a.equals(rest(b)) || rest(a).equals(rest(b));
    }

    private static String rest(String text) {
        return text.isEmpty() ? text : text.substring(1);
    }
}
