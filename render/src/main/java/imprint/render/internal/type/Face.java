package imprint.render.internal.type;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fonts that Imprint carries. {@code render/fonts/make-fonts} makes them from Latin Modern and Computer Modern Unicode. */
@SuppressWarnings("ImmutableEnumChecker") // A font is read when it is first needed, and reading it twice does no harm.
public enum Face {
    ROMAN,
    /** Italic letters and the signs of mathematics. */
    MATH,
    ITALIC,
    BOLD,
    TYPEWRITER,
    /** Its small letters are small capitals. */
    CAPITALS,
    /** The sturdier roman of subscripts. */
    SCRIPT,
    GREEK_CYRILLIC;

    private volatile @Nullable TrueTypeFont font;

    /** Returns its name in files and style sheets. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns its font. */
    public TrueTypeFont font() {
        TrueTypeFont known = font;
        if (known == null) {
            try (InputStream stream = requireNonNull(Face.class.getResourceAsStream(label() + ".ttf"))) {
                known = new TrueTypeFont(stream.readAllBytes());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            font = known;
        }
        return known;
    }

    /** Returns this face if it has a character, and else the first of the general ones that has. */
    public Option<Face> orOtherWith(int character) {
        return font().has(character)
                ? Option.some(this)
                : List.of(ROMAN, MATH, GREEK_CYRILLIC)
                        .find(other -> other.font().has(character));
    }

    /** Returns whether no font has a character. */
    public static boolean lacks(int character) {
        return ROMAN.orOtherWith(character).isEmpty();
    }
}
