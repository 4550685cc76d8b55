package imprint.render;

import imprint.language.Language;
import imprint.term.LimitException;
import java.io.UncheckedIOException;

/** Writes figures in a language's notation. */
public final class Renderer {
    private final Language language;
    private final Options options;

    private Renderer(Language language, Options options) {
        this.language = language;
        this.options = options;
    }

    /** Returns a renderer with the default options. */
    public static Renderer of(Language language) {
        return new Renderer(language, Options.DEFAULT);
    }

    /** Returns a renderer with other options. */
    public Renderer with(Options other) {
        return new Renderer(language, other);
    }

    /** Returns a figure as a string. */
    public String render(Figure figure, Format format) {
        StringBuilder text = new StringBuilder();
        write(figure, format, text);
        return text.toString();
    }

    /**
     * Writes a figure piece by piece.
     *
     * @throws UnsuitableFormatException if the format has no way to show the figure, such as a rule sheet as an outline
     * @throws UncheckedIOException if the destination fails
     * @throws LimitException if a tree that is not to be cut is too large to draw
     */
    public void write(Figure figure, Format format, Appendable destination) {
        Sink sink = new Sink(destination);
        switch (format) {
            case TEXT -> new TextWriter(options, sink).write(grid(figure));
            case SVG -> new SvgWriter(sink).write(picture(figure));
            case LATEX -> {
                TexMetrics metrics = new TexMetrics(language.notation(), options);
                new LatexWriter(language, options, metrics, sink).write(Layout.of(language, options, metrics, figure));
            }
            case HTML ->
                new HtmlWriter(language, options, sink)
                        .write(Layout.of(language, options, CellMetrics.forBrowser(options), figure));
            case OUTLINE ->
                new OutlineWriter(language, options, sink).write(new Selection(language, options).of(figure));
            case JSON -> new JsonWriter(language, options, sink).write(figure);
            case DOT -> new DotWriter(language, options, sink).write(figure);
            case RULES -> new RuleFileWriter(language, options, sink).write(figure);
        }
    }

    /**
     * Returns a figure as a PNG image with inference bars.
     *
     * @throws LimitException if the image would be too large
     */
    public byte[] png(Figure figure) {
        return PngPainter.paint(picture(figure));
    }

    private Picture picture(Figure figure) {
        return Picture.of(grid(figure));
    }

    private Grid grid(Figure figure) {
        CellMetrics metrics = CellMetrics.of(options);
        return new Grid(
                Layout.of(language, options, metrics, figure),
                metrics,
                language.notation().style());
    }
}
