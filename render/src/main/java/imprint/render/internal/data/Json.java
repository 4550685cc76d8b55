package imprint.render.internal.data;

import imprint.notation.internal.PlainText;
import imprint.term.Aggregate;
import imprint.term.ArrayValue;
import imprint.term.Limit;
import imprint.term.LimitException;
import imprint.term.Real;
import imprint.term.SetValue;
import imprint.term.State;
import imprint.term.Value;
import io.vavr.collection.Map;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.util.function.Function;

/** A JSON value that has been written out already. Objects keep their fields in order. */
public record Json(String text) {
    public static final Json NULL = new Json("null");
    public static final Json EMPTY = new Json("{}");

    private static final double PLAIN_BELOW = 1e15;
    private static final int MOST_CHARACTERS = 100_000_000;

    /** Escapes {@code <} as well, so that the text is safe inside a script element. */
    public static Json of(String string) {
        StringBuilder quoted = new StringBuilder(string.length() + 2).append('"');
        for (int i = 0; i < string.length(); i++) {
            char next = string.charAt(i);
            if (next == '"' || next == '\\') {
                quoted.append('\\').append(next);
            } else if (PlainText.isControl(next)
                    || (next == '<' && (string.startsWith("/", i + 1) || string.startsWith("!", i + 1)))) {
                quoted.append(
                        next == '\n'
                                ? "\\n"
                                : "\\u" + Integer.toHexString(0x10000 | next).substring(1));
            } else {
                quoted.append(next);
            }
        }
        return new Json(quoted.append('"').toString());
    }

    public static Json of(long number) {
        return new Json(Long.toString(number));
    }

    public static Json of(boolean truth) {
        return new Json(Boolean.toString(truth));
    }

    public static Json array(Traversable<Json> items) {
        return new Json(items.iterator().map(Json::text).mkString("[", ", ", "]"));
    }

    public static <V> Json object(Map<String, V> fields, Function<V, Json> value) {
        return new Json(fields.iterator()
                .map(field -> of(field._1()).text + ": " + value.apply(field._2()).text)
                .mkString("{", ", ", "}"));
    }

    public static Json of(State state) {
        long[] characters = {0};
        return object(state.bindings(), value -> {
            Json written = of(value);
            characters[0] += written.text.length();
            if (characters[0] > MOST_CHARACTERS) {
                throw new LimitException(
                        Limit.OUTPUT, "one state has more than 100 million characters, and no option allows more");
            }
            return written;
        });
    }

    public static Json of(Value value) {
        if (value instanceof Aggregate all) {
            Json elements = array(all.elements().iterator().map(Json::of));
            return all instanceof ArrayValue
                    ? elements
                    : EMPTY.with(all instanceof SetValue ? "set" : "stack", elements);
        }
        if (!(value instanceof Real real) || Math.abs(real.value()) < PLAIN_BELOW) {
            return new Json(value.toString());
        }
        // JSON has no infinity, but every reader rounds this to it. An exponent keeps a large double from being read as
        // an integer.
        if (Double.isInfinite(real.value()) || Double.isNaN(real.value())) {
            return Double.isNaN(real.value()) ? of("NaN") : new Json(real.value() > 0 ? "1e999" : "-1e999");
        }
        BigDecimal decimal = real.toDecimal();
        return new Json(decimal.unscaledValue() + "e" + -decimal.scale());
    }

    /** Returns this object with one more field. */
    public Json with(String name, Json value) {
        return merged(new Json("{" + of(name).text + ": " + value.text + "}"));
    }

    public Json with(String name, String value) {
        return with(name, of(value));
    }

    public Json with(String name, long value) {
        return with(name, of(value));
    }

    /** Returns this object with one more field, if there is a value for it. */
    public Json with(String name, Option<Json> value) {
        return value.isDefined() ? with(name, value.get()) : this;
    }

    /** Returns this object with the fields of another after its own. */
    public Json merged(Json other) {
        return equals(EMPTY)
                ? other
                : other.text.length() == 2
                        ? this
                        : new Json(text.substring(0, text.length() - 1) + ", " + other.text.substring(1));
    }

    /** Returns this object without its closing brace, for a writer that streams more fields. */
    public String opened() {
        return text.substring(0, text.length() - 1);
    }

    @Override
    public String toString() {
        return text;
    }
}
