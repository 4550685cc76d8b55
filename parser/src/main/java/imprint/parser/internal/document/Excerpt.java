package imprint.parser.internal.document;

import imprint.term.Name;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A piece of text that remembers where each of its characters came from, so that it can be cut, joined and respelt, and a
 * message can still point into the file. An origin is an offset among all the {@link Sources}.
 */
public final class Excerpt {
    public static final Excerpt EMPTY = new Excerpt("", new int[] {0});

    private final String text;
    /** There is one more origin than there are characters, for the end. */
    private final int[] origins;

    /** Its arrows, once {@link Arrow#in} has found them. Nearly every stage of reading asks for them. */
    @Nullable
    List<Arrow> arrows;

    private Excerpt(String text, int[] origins) {
        this.text = text;
        this.origins = origins;
    }

    /** Returns a text that stands in a file from an origin on. */
    public static Excerpt copied(String text, int origin) {
        int[] origins = new int[text.length() + 1];
        Arrays.setAll(origins, i -> origin + i);
        return new Excerpt(text, origins);
    }

    /** Returns a text that stands for whatever is at an origin, as the meaning of a macro does. */
    public static Excerpt made(String text, int origin) {
        int[] origins = new int[text.length() + 1];
        Arrays.fill(origins, origin);
        return new Excerpt(text, origins);
    }

    public static Excerpt joined(List<Excerpt> all, String separator) {
        List<Excerpt> parts = all.filter(part -> !part.isEmpty());
        if (parts.size() < 2) {
            return parts.headOption().orElse(all.headOption()).getOrElse(EMPTY);
        }
        String text = parts.map(Excerpt::text).mkString(separator);
        int[] origins = new int[text.length() + 1];
        int at = 0;
        for (Excerpt part : parts) {
            System.arraycopy(part.origins, 0, origins, at, part.origins.length);
            int next = Math.min(origins.length, at + part.length() + separator.length());
            Arrays.fill(origins, at + part.length(), next, part.origin(part.length()));
            at = next;
        }
        return new Excerpt(text, origins);
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public int origin() {
        return origins[0];
    }

    public int origin(int offset) {
        return origins[Math.min(offset, text.length())];
    }

    public Excerpt between(int start, int end) {
        return start == 0 && end == text.length()
                ? this
                : new Excerpt(text.substring(start, end), Arrays.copyOfRange(origins, start, end + 1));
    }

    /** Returns what stands from an offset on, without white space around it. */
    public Excerpt from(int start) {
        return between(start, text.length()).strip();
    }

    /** Returns what stands before an offset, without white space around it. */
    public Excerpt upTo(int end) {
        return between(0, end).strip();
    }

    public Excerpt strip() {
        return without("", "");
    }

    /** Returns the text without white space and some other characters at its start and at its end. */
    public Excerpt without(String leading, String trailing) {
        int start = 0;
        int end = text.length();
        while (start < end
                && (Character.isWhitespace(text.charAt(start)) || leading.indexOf(text.charAt(start)) >= 0)) {
            start++;
        }
        while (end > start
                && (Character.isWhitespace(text.charAt(end - 1)) || trailing.indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        return between(start, end);
    }

    public Excerpt plus(String separator, Excerpt next) {
        return joined(List.of(this, next), separator);
    }

    public Excerpt enclosed(String opener, String closer) {
        return joined(List.of(made(opener, origin()), this, made(closer, origin(length()))), "");
    }

    public Excerpt replaced(int start, int end, String replacement) {
        return replaced(start, end, made(replacement, origins[start]));
    }

    public Excerpt replaced(int start, int end, Excerpt replacement) {
        return joined(List.of(between(0, start), replacement, between(end, text.length())), "");
    }

    /** Returns the text with each occurrence of a string replaced. */
    public Excerpt replaced(String old, String replacement) {
        List<Excerpt> parts = List.empty();
        int start = 0;
        for (int at = text.indexOf(old); at >= 0; at = text.indexOf(old, start)) {
            parts = parts.prepend(between(start, at)).prepend(made(replacement, origins[at]));
            start = at + old.length();
        }
        return start == 0
                ? this
                : joined(parts.prepend(between(start, text.length())).reverse(), "");
    }

    /** Returns the pieces that begin at some offsets, and the one before them. Empty ones are left out. */
    public List<Excerpt> cutAt(List<Integer> offsets) {
        return offsets.prepend(0)
                .zipWith(
                        offsets.append(text.length()),
                        (start, end) -> between(start, end).strip())
                .filter(piece -> !piece.isEmpty());
    }

    public String firstWord() {
        return text.substring(0, Name.endOfWord(text, 0));
    }

    /** Returns whether it begins with one of some words, which are given in lower case. */
    public boolean beginsWith(List<String> words) {
        return words.contains(firstWord().toLowerCase(Locale.ROOT));
    }

    public Excerpt afterFirstWord() {
        return from(firstWord().length());
    }

    public boolean isWord() {
        return !isEmpty() && firstWord().length() == length();
    }

    public boolean hasAnyOf(String characters) {
        for (int at = 0; at < characters.length(); at++) {
            if (text.indexOf(characters.charAt(at)) >= 0) {
                return true;
            }
        }
        return false;
    }

    public List<String> words() {
        List<String> words = List.empty();
        for (int at = 0; at < text.length(); ) {
            int end = Name.endOfWord(text, at);
            words = end > at ? words.prepend(text.substring(at, end)) : words;
            at = Math.max(end, at + 1);
        }
        return words.reverse();
    }

    @Override
    public String toString() {
        return text;
    }
}
