package imprint.language.internal;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** The rule files that come with Imprint. */
public final class BundledRules {
    /** The fragments that any rule file may import. */
    public static final List<String> FRAGMENTS = List.of(
            "ranges",
            "standard-sorts",
            "machine",
            "compiler",
            "integer-compiler",
            "typed-values",
            "untyped-core",
            "untyped-operators",
            "strict-and",
            "strict-or",
            "numeric-comparisons",
            "minus",
            "lists",
            "control",
            "declarations");

    private BundledRules() {}

    public static Option<String> fragment(String name) {
        return Option.when(FRAGMENTS.contains(name), () -> Resources.text("fragments/" + name + ".rules"));
    }
}
