package imprint.render;

/** Writes a picture as SVG. */
record SvgWriter(Sink sink) {
    private static final String FACES = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace";

    void write(Picture picture) {
        String width = number(picture.width());
        String height = number(picture.height());
        sink.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        sink.line("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"" + FACES + "\" font-size=\""
                + number(Picture.SIZE) + "\" fill=\"#111111\">");
        sink.line("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
        for (Picture.Bar bar : picture.bars()) {
            sink.line("<line x1=\"" + number(bar.x()) + "\" y1=\"" + number(bar.y()) + "\" x2=\""
                    + number(bar.x() + bar.length()) + "\" y2=\"" + number(bar.y()) + "\" stroke=\"#111111\"/>");
        }
        for (Picture.Text text : picture.texts()) {
            sink.line("<text x=\"" + number(text.x()) + "\" y=\"" + number(text.y()) + "\"" + style(text) + ">"
                    + escape(text.text()) + "</text>");
        }
        sink.line("</svg>");
    }

    private static String style(Picture.Text text) {
        return (text.size() == Picture.SIZE ? "" : " font-size=\"" + number(text.size()) + "\"")
                + (text.isBold() ? " font-weight=\"bold\"" : "")
                + (text.isItalic() ? " font-style=\"italic\"" : "")
                + (text.colour() == 0x111111 ? "" : " fill=\"#" + Integer.toHexString(text.colour()) + "\"");
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Returns a number that is not negative to one decimal place, the same on every Java runtime. */
    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : tenths / 10 + "." + tenths % 10;
    }
}
