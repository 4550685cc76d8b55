package imprint.render.internal.type;

import java.util.ArrayList;

/**
 * The widths and outlines of a TrueType font, in thousandths of an em. It reads only what Imprint's own fonts hold: simple glyphs, and
 * a character map of format 12. It is written here because no font library runs in the playground.
 */
public final class TrueTypeFont {
    /** The units of an em. */
    public static final int EM = 1000;

    private static final int ON_CURVE = 1;
    private static final int SHORT_X = 2;
    private static final int SHORT_Y = 4;
    private static final int REPEATED = 8;
    private static final int SAME_OR_POSITIVE_X = 16;
    private static final int SAME_OR_POSITIVE_Y = 32;

    /** What an outline is traced on. The y axis points up. */
    public interface Pen {
        /** Begins a contour, which ends where it began. */
        void moveTo(double x, double y);

        void lineTo(double x, double y);

        void curveTo(double controlX, double controlY, double x, double y);
    }

    private record Point(double x, double y, boolean isOnCurve) {
        Point halfwayTo(Point other) {
            return new Point((x + other.x) / 2, (y + other.y) / 2, true);
        }
    }

    private final byte[] bytes;
    private final int characterMap;
    private final int widths;
    private final int widthCount;
    private final int locations;
    private final boolean hasLongLocations;
    private final int outlines;

    TrueTypeFont(byte[] bytes) {
        this.bytes = bytes;
        int maps = table("cmap");
        this.characterMap = maps + int32(maps + 8 * uint16(maps + 2)); // Format 12 is the last of them.
        this.widths = table("hmtx");
        this.widthCount = uint16(table("hhea") + 34);
        this.locations = table("loca");
        this.hasLongLocations = uint16(table("head") + 50) == 1;
        this.outlines = table("glyf");
    }

    /** Returns the whole file. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns whether it has a glyph for a character. */
    public boolean has(int character) {
        return glyph(character) != 0;
    }

    /** Returns how far a character moves the pen. */
    public int width(int character) {
        return uint16(widths + 4 * Math.min(glyph(character), widthCount - 1));
    }

    int height(int character) {
        int glyph = glyph(character);
        return isEmpty(glyph) ? 0 : int16(start(glyph) + 8);
    }

    int depth(int character) {
        int glyph = glyph(character);
        return isEmpty(glyph) ? 0 : -int16(start(glyph) + 4);
    }

    /** Traces a character's outline. */
    public void trace(int character, Pen pen) {
        int glyph = glyph(character);
        if (isEmpty(glyph)) {
            return;
        }
        int contours = int16(start(glyph));
        int ends = start(glyph) + 10;
        int instructions = ends + 2 * contours;
        java.util.List<Point> points = points(instructions + 2 + uint16(instructions), uint16(instructions - 2) + 1);
        for (int i = 0; i < contours; i++) {
            int first = i == 0 ? 0 : uint16(ends + 2 * i - 2) + 1;
            trace(points.subList(first, uint16(ends + 2 * i) + 1), pen);
        }
    }

    /** Halfway between two control points there is a point on the curve, which the file leaves out. */
    private static void trace(java.util.List<Point> contour, Pen pen) {
        Point first = contour.get(0);
        Point last = contour.get(contour.size() - 1);
        Point start = last.isOnCurve ? last : first.isOnCurve ? first : last.halfwayTo(first);
        pen.moveTo(start.x, start.y);
        for (int i = 0; i < contour.size(); i++) {
            Point point = contour.get(i);
            Point next = contour.get((i + 1) % contour.size());
            if (!point.isOnCurve) {
                Point end = next.isOnCurve ? next : point.halfwayTo(next);
                pen.curveTo(point.x, point.y, end.x, end.y);
            } else if (contour.get((i + contour.size() - 1) % contour.size()).isOnCurve) {
                pen.lineTo(point.x, point.y);
            }
        }
    }

    private java.util.List<Point> points(int from, int count) {
        int[] flags = new int[count];
        int at = from;
        for (int i = 0; i < count; ) {
            int flag = uint8(at++);
            for (int times = (flag & REPEATED) == 0 ? 1 : 1 + uint8(at++); times > 0; times--) {
                flags[i++] = flag;
            }
        }
        int[] xs = new int[count];
        int[] ys = new int[count];
        coordinates(coordinates(at, flags, SHORT_X, SAME_OR_POSITIVE_X, xs), flags, SHORT_Y, SAME_OR_POSITIVE_Y, ys);
        ArrayList<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new Point(xs[i], ys[i], (flags[i] & ON_CURVE) != 0));
        }
        return points;
    }

    /** Each coordinate is stored as its difference from the one before. Returns where they end. */
    private int coordinates(int from, int[] flags, int isShort, int isSameOrPositive, int[] coordinates) {
        int at = from;
        int value = 0;
        for (int i = 0; i < flags.length; i++) {
            if ((flags[i] & isShort) != 0) {
                value += (flags[i] & isSameOrPositive) != 0 ? uint8(at) : -uint8(at);
                at += 1;
            } else if ((flags[i] & isSameOrPositive) == 0) {
                value += int16(at);
                at += 2;
            }
            coordinates[i] = value;
        }
        return at;
    }

    /** Returns 0 for a character that the font lacks. */
    private int glyph(int character) {
        int low = 0;
        int high = int32(characterMap + 12) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int group = characterMap + 16 + 12 * middle;
            if (character < int32(group)) {
                high = middle - 1;
            } else if (character > int32(group + 4)) {
                low = middle + 1;
            } else {
                return int32(group + 8) + character - int32(group);
            }
        }
        return 0;
    }

    private boolean isEmpty(int glyph) {
        return start(glyph) == start(glyph + 1);
    }

    private int start(int glyph) {
        return outlines + (hasLongLocations ? int32(locations + 4 * glyph) : 2 * uint16(locations + 2 * glyph));
    }

    private int table(String tag) {
        int wanted = tag.charAt(0) << 24 | tag.charAt(1) << 16 | tag.charAt(2) << 8 | tag.charAt(3);
        int entry = 12;
        while (int32(entry) != wanted) {
            entry += 16;
        }
        return int32(entry + 8);
    }

    private int uint8(int at) {
        return bytes[at] & 0xFF;
    }

    private int uint16(int at) {
        return uint8(at) << 8 | uint8(at + 1);
    }

    private int int16(int at) {
        return (short) uint16(at);
    }

    private int int32(int at) {
        return uint16(at) << 16 | uint16(at + 2);
    }
}
