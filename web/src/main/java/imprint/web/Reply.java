package imprint.web;

import imprint.render.Figure;
import imprint.render.Format;
import imprint.render.Options;
import imprint.render.Renderer;
import imprint.render.internal.data.Json;
import io.vavr.collection.List;
import java.util.Locale;

/** The parts that the answers of all views have. */
final class Reply {
    /** The colour of a verdict. */
    enum Tone {
        GOOD,
        BAD,
        UNDECIDED
    }

    private Reply() {}

    static Json of(Tone tone, String message, List<Json> marks) {
        return Json.EMPTY
                .with("verdict", tone.name().toLowerCase(Locale.ROOT))
                .with("message", message)
                .with("marks", Json.array(marks));
    }

    /** Returns a figure as the viewer's page, or as the file that was asked for. */
    static Json drawn(Request request, LoadedInput loaded, Figure figure, Options options) {
        Renderer renderer = Renderer.of(
                loaded.notationOfProgram(List.of("rules", "check", "prove").contains(request.view())));
        return request.format().isEmpty()
                ? Json.EMPTY.with(
                        "page",
                        new Json(renderer.with(options.fragment(true).columns(request.columns()))
                                .render(figure, Format.HTML)))
                : Json.EMPTY.with(
                        "file",
                        renderer.render(figure, Format.valueOf(request.format().toUpperCase(Locale.ROOT))));
    }
}
