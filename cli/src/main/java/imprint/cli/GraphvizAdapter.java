package imprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import guru.nidi.graphviz.engine.Graphviz;
import guru.nidi.graphviz.engine.GraphvizV8Engine;
import guru.nidi.graphviz.engine.Rasterizer;
import imprint.term.Limit;
import imprint.term.LimitException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Draws DOT with the installed {@code dot}, or else with the engine that graphviz-java embeds. */
final class GraphvizAdapter {
    private static final int EMBEDDED_MEMORY = 1 << 28;
    private static final int MOST_LINES = 20_000;
    private static final String INSTALL =
            "install Graphviz (Debian: apt install graphviz; macOS: brew install graphviz), or leave out --graphviz";

    private GraphvizAdapter() {}

    static byte[] draw(String dot, Medium medium) {
        if (dot.lines().count() > MOST_LINES) {
            throw new LimitException(
                    Limit.OUTPUT,
                    "Graphviz cannot draw more than about 10,000 boxes in good time; the format dot writes the graph without drawing it");
        }
        // The library's own way to call dot leaves temporary folders behind, and cannot be stopped.
        Option<OutsideProgram> installed = OutsideProgram.find("dot");
        if (installed.isDefined()) {
            return installed
                    .get()
                    .run(
                            List.of("-T" + medium.label(), "-opicture", "graph.dot"),
                            "graph.dot",
                            dot,
                            "picture",
                            String::strip);
        }
        if (medium == Medium.PDF) {
            throw new Refusal("Graphviz's PDF needs the dot program; " + INSTALL + ", or ask for svg or png");
        }
        try {
            return embedded(dot, medium);
        } catch (IOException | RuntimeException | LinkageError failure) {
            throw new Refusal(
                    "there is no dot program, and the embedded Graphviz cannot run on this machine; " + INSTALL);
        }
    }

    private static byte[] embedded(String dot, Medium medium) throws IOException {
        // The engine unpacks a native library into the home folder, so it is given a temporary one.
        String home = System.getProperty("user.home");
        Path scratch = Files.createTempDirectory("imprint-");
        System.setProperty("user.home", scratch.toString());
        try {
            Graphviz.useEngine(new GraphvizV8Engine(scratch.toString()));
            Graphviz graph = Graphviz.fromString(dot).totalMemory(EMBEDDED_MEMORY);
            String svg = graph.render(guru.nidi.graphviz.engine.Format.SVG).toString();
            if (!svg.contains("<svg")) {
                throw new IOException("after a failed start the library returns nothing, and says nothing");
            }
            if (medium == Medium.SVG) {
                return svg.getBytes(UTF_8);
            }
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            // Courier itself lacks subscripts and angle brackets; Java's own typewriter face borrows them from others.
            Graphviz forJava = graph.scale(1.5)
                    .postProcessor((result, options, scaling) -> result.mapString(
                            text -> text.replaceAll("font-family=\"[^\"]*\"", "font-family=\"Monospaced\"")));
            ImageIO.write(forJava.rasterize(Rasterizer.SALAMANDER).toImage(), "png", png);
            return png.toByteArray();
        } finally {
            System.setProperty("user.home", home);
            OutsideProgram.delete(scratch.toFile());
        }
    }
}
