package imprint.render.internal.picture;

import imprint.render.internal.layout.Sink;
import imprint.render.internal.layout.Spelling;

/** Writes a picture as SVG. */
public record SvgWriter(Sink sink) {
    private static final String FACES = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace";

    /** Writes a whole SVG document. */
    public void write(Picture picture) {
        String width = Spelling.number(picture.width());
        String height = Spelling.number(picture.height());
        sink.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        sink.line("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"" + FACES + "\" font-size=\""
                + Spelling.number(Picture.SIZE) + "\" fill=\"#111111\">");
        sink.line("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
        for (Picture.Bar bar : picture.bars()) {
            sink.line("<line x1=\"" + Spelling.number(bar.x()) + "\" y1=\"" + Spelling.number(bar.y()) + "\" x2=\""
                    + Spelling.number(bar.x() + bar.length()) + "\" y2=\"" + Spelling.number(bar.y() + bar.drop())
                    + "\" stroke=\"#111111\"/>");
        }
        for (Picture.Text text : picture.texts()) {
            sink.line("<text x=\"" + Spelling.number(text.x()) + "\" y=\"" + Spelling.number(text.y()) + "\""
                    + style(text) + ">" + Spelling.escapeXml(text.text()) + "</text>");
        }
        sink.line("</svg>");
    }

    private static String style(Picture.Text text) {
        return (text.size() == Picture.SIZE ? "" : " font-size=\"" + Spelling.number(text.size()) + "\"")
                + (text.isBold() ? " font-weight=\"bold\"" : "")
                + (text.isItalic() ? " font-style=\"italic\"" : "")
                + (text.colour() == 0x111111 ? "" : " fill=\"#" + Integer.toHexString(text.colour()) + "\"");
    }
}
