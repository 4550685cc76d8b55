package imprint.render.internal.picture;

import imprint.term.Limit;
import imprint.term.LimitException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a picture with Java's own graphics, at twice its size so that it stays sharp in print. */
public final class PngPainter {
    private static final int SCALE = 2;
    private static final double MOST_PIXELS = 60_000_000;

    private PngPainter() {}

    /** Returns the bytes of a PNG file. */
    public static byte[] paint(Picture picture) {
        double area = picture.width() * picture.height();
        if (area > MOST_PIXELS) {
            throw new LimitException(
                    Limit.OUTPUT, "the image would have more than 60 million pixels; SVG has no such limit");
        }
        int scale = area * SCALE * SCALE > MOST_PIXELS ? 1 : SCALE;
        BufferedImage image = new BufferedImage(
                (int) (picture.width() * scale), (int) (picture.height() * scale), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(scale, scale);
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.setColor(Color.BLACK);
        canvas.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
        picture.bars()
                .forEach(bar ->
                        canvas.draw(new Line2D.Double(bar.x(), bar.y(), bar.x() + bar.length(), bar.y() + bar.drop())));
        for (Picture.Text text : picture.texts()) {
            int style = (text.isBold() ? Font.BOLD : Font.PLAIN) | (text.isItalic() ? Font.ITALIC : Font.PLAIN);
            canvas.setFont(new Font(Font.MONOSPACED, style, 1).deriveFont((float) text.size()));
            canvas.setColor(new Color(text.colour()));
            canvas.drawString(text.text(), (float) text.x(), (float) text.y());
        }
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
