package imprint.render.internal.picture;

import imprint.render.internal.type.Face;
import imprint.render.internal.type.TypeBox;
import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes pictures as the pages of a PDF, with PDFBox. The glyphs that are used are embedded, and the text can be selected. */
public final class PdfWriter implements Picture.Painter {
    /** A point of PDF is a little longer than one of TeX. */
    private static final double POINT = 72 / 72.27;

    private final PDDocument document;
    private final EnumMap<Face, PDFont> fonts;
    private final PDPageContentStream stream;
    private final double height;
    private int currentColour = Picture.INK;

    private PdfWriter(PDDocument document, EnumMap<Face, PDFont> fonts, PDPageContentStream stream, double height) {
        this.document = document;
        this.fonts = fonts;
        this.stream = stream;
        this.height = height;
    }

    /** Returns the bytes of a PDF file, which are the same for the same pages. */
    public static byte[] write(List<Picture> pages) {
        try (PDDocument document = new PDDocument()) {
            EnumMap<Face, PDFont> fonts = new EnumMap<>(Face.class);
            for (Picture picture : pages) {
                float scale = (float) (POINT * picture.magnification());
                PDPage page =
                        new PDPage(new PDRectangle(scale * (float) picture.width(), scale * (float) picture.height()));
                document.addPage(page);
                try (PDPageContentStream stream = new PDPageContentStream(document, page)) {
                    stream.transform(Matrix.getScaleInstance(scale, scale));
                    picture.paint(new PdfWriter(document, fonts, stream, picture.height()));
                }
            }
            document.getDocumentInformation().setProducer("Imprint");
            document.setDocumentId(0L); // It would otherwise come from the clock.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void glyphs(double x, double y, TypeBox.Glyphs glyphs, int colour) {
        try {
            use(colour);
            stream.beginText();
            stream.setFont(font(glyphs.face()), (float) glyphs.size());
            stream.newLineAtOffset((float) x, (float) (height - y));
            stream.showText(glyphs.text());
            stream.endText();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void bar(double x, double y, double width, double thickness, int colour) {
        try {
            use(colour);
            stream.addRect((float) x, (float) (height - y - thickness), (float) width, (float) thickness);
            stream.fill();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void use(int colour) throws IOException {
        if (colour != currentColour) {
            stream.setNonStrokingColor((colour >> 16) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f);
            currentColour = colour;
        }
    }

    private PDFont font(Face face) throws IOException {
        PDFont font = fonts.get(face);
        if (font == null) {
            font = PDType0Font.load(
                    document, new ByteArrayInputStream(face.font().bytes()));
            fonts.put(face, font);
        }
        return font;
    }
}
