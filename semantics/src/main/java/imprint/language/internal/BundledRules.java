package imprint.language.internal;

import imprint.rule.internal.Resources;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The rule files that come with Imprint. */
public final class BundledRules {
    /** The fragments that any rule file may import. */
    public static final List<String> FRAGMENTS = List.of(
            "ranges",
            "machine",
            "compiler",
            "textbook-compiler",
            "integer-compiler",
            "untyped-expressions",
            "strict-connectives",
            "comparisons",
            "minus",
            "lists",
            "declarations",
            "control",
            "procedures",
            "dynamic-variables");

    private BundledRules() {}

    public static Option<String> fragment(String name) {
        return Option.when(FRAGMENTS.contains(name), () -> Resources.text("fragments/" + name + ".rules"));
    }
}
