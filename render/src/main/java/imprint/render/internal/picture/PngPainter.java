package imprint.render.internal.picture;

import imprint.render.internal.type.TrueTypeFont;
import imprint.render.internal.type.TypeBox;
import imprint.term.Limit;
import imprint.term.LimitException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a picture at twice its size, so that it stays sharp in print. It fills outlines, so it needs no font of the machine. */
public final class PngPainter implements Picture.Painter {
    private static final int SCALE = 2;
    private static final double MOST_PIXELS = 60_000_000;

    private final Graphics2D canvas;

    private PngPainter(Graphics2D canvas) {
        this.canvas = canvas;
    }

    /** Returns the bytes of a PNG file. */
    public static byte[] paint(Picture picture) {
        double area = picture.width() * picture.height() * Picture.PIXELS * Picture.PIXELS;
        if (area > MOST_PIXELS) {
            throw new LimitException(
                    Limit.OUTPUT, "the image would have more than 60 million pixels; SVG has no such limit");
        }
        double scale = Picture.PIXELS * (area * SCALE * SCALE > MOST_PIXELS ? 1 : SCALE);
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(picture.width() * scale),
                (int) Math.ceil(picture.height() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(scale, scale);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        picture.paint(new PngPainter(canvas));
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    @Override
    public void glyphs(double x, double y, TypeBox.Glyphs glyphs, int colour) {
        TrueTypeFont font = glyphs.face().font();
        double scale = glyphs.size() / TrueTypeFont.EM;
        Path2D path = new Path2D.Double();
        double left = x;
        for (int character : glyphs.text().codePoints().toArray()) {
            font.trace(character, new PathPen(path, left, y, scale));
            left += scale * font.width(character);
        }
        canvas.setColor(new Color(colour));
        canvas.fill(path);
    }

    @Override
    public void bar(double x, double y, double width, double height, int colour) {
        canvas.setColor(new Color(colour));
        canvas.fill(new Rectangle2D.Double(x, y, width, height));
    }

    private record PathPen(Path2D path, double left, double baseline, double scale) implements TrueTypeFont.Pen {
        @Override
        public void moveTo(double x, double y) {
            path.moveTo(left + scale * x, baseline - scale * y);
        }

        @Override
        public void lineTo(double x, double y) {
            path.lineTo(left + scale * x, baseline - scale * y);
        }

        @Override
        public void curveTo(double controlX, double controlY, double x, double y) {
            path.quadTo(left + scale * controlX, baseline - scale * controlY, left + scale * x, baseline - scale * y);
        }
    }
}
