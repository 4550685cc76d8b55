package imprint.parser.internal.submission;

import imprint.parser.internal.document.Captions;
import imprint.parser.internal.proof.Meaning;
import imprint.parser.internal.scanning.SyntaxError;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** A text that may give a name its meaning. Whether it does is known only once its body has been read. */
final class Definition {
    /** How plainly a text is meant as a definition. */
    enum Force {
        /** It begins with "let" or "where", so it is an error if it cannot be read. */
        DECLARED,
        /** It has a line of a plain text to itself. */
        STATED,
        /** It stands in a LaTeX document, where {@code x = 3} is more likely to say something about a variable. */
        MENTIONED,
        /** It stands beside or above a judgment. It is a claim if the name has another definition. */
        IMPLIED,
        /** It gives some variables of a state that is otherwise arbitrary. */
        POINTWISE
    }

    final Equation equation;
    final String key;
    final Place place;
    final Force force;
    boolean isBeingRead;
    /** Null until it has been read; then none if it is no definition after all. */
    @Nullable
    Option<Meaning> meaning;

    @Nullable
    SyntaxError error;

    Definition(Equation equation, Place place, Force force) {
        this.equation = equation;
        this.key = Captions.key(equation.name().text());
        this.place = place;
        this.force = force;
    }
}
