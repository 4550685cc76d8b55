package imprint.render.internal.type;

import io.vavr.collection.List;

/**
 * Type that has been set, in TeX points. Its origin is the left end of its baseline, and y grows downwards.
 *
 * @param text how it reads, if it is one line of a formula or of prose; otherwise nothing
 */
public record TypeBox(double width, double height, double depth, List<Content> contents, String text) {
    /** A box with nothing in it. */
    public static final TypeBox EMPTY = space(0);

    /** The thickness of TeX's rules. */
    public static final double THICKNESS = 0.4;

    /** Something in a box. */
    public sealed interface Content {}

    /** Characters of one font, from the origin on. The font may lack them, if the reader's own fonts are to supply them. */
    public record Glyphs(Face face, double size, String text) implements Content {}

    /** A filled rectangle, given by its top left corner. */
    public record Bar(double x, double y, double width, double height) implements Content {}

    /** Another box, with its origin at a point. */
    public record Inner(double x, double y, TypeBox box, boolean isFaulty) implements Content {
        public Inner(double x, double y, TypeBox box) {
            this(x, y, box, false);
        }
    }

    /** Returns an empty box of a width. */
    public static TypeBox space(double width) {
        return new TypeBox(width, 0, 0, List.empty(), "");
    }

    /** Returns a box of a width that is as high and as deep as its contents. */
    public static TypeBox holding(double width, List<? extends Content> contents) {
        double height = 0;
        double depth = 0;
        for (Content content : contents) {
            if (content instanceof Inner inner) {
                height = Math.max(height, inner.box.height - inner.y);
                depth = Math.max(depth, inner.box.depth + inner.y);
            } else if (content instanceof Bar bar) {
                height = Math.max(height, -bar.y);
                depth = Math.max(depth, bar.y + bar.height);
            }
        }
        return new TypeBox(width, height, depth, List.narrow(contents), "");
    }

    /** Sets boxes one after the other on a baseline. */
    public static TypeBox row(Iterable<TypeBox> boxes) {
        List<Inner> placed = List.empty();
        double width = 0;
        for (TypeBox box : boxes) {
            placed = box.contents.isEmpty() ? placed : placed.prepend(new Inner(width, 0, box));
            width += box.width;
        }
        return holding(width, placed.reverse());
    }

    /** Returns this box and then others. */
    public TypeBox then(TypeBox... others) {
        return row(List.of(others).prepend(this));
    }

    /** Returns this box moved down, or up. */
    public TypeBox lowered(double by) {
        return holding(width, List.of(new Inner(0, by, this)));
    }

    /** Returns this box in the colour of a fault. */
    public TypeBox faulty() {
        return holding(width, List.of(new Inner(0, 0, this, true)));
    }

    /** Returns this box with at least a height and a depth. */
    public TypeBox atLeast(double leastHeight, double leastDepth) {
        return new TypeBox(width, Math.max(height, leastHeight), Math.max(depth, leastDepth), contents, text);
    }

    TypeBox reading(String plain) {
        return new TypeBox(width, height, depth, contents, plain);
    }
}
