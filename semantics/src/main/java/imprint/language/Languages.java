package imprint.language;

import imprint.rule.internal.Resources;
import io.vavr.collection.List;
import java.util.HashMap;

/** The built-in languages. Each is defined by a rule file, and loaded from its table when it is first asked for. */
public final class Languages {
    private static final List<String> NAMES = List.of(
            "imp",
            "nielson",
            "sf",
            "cornell",
            "concrete",
            "impure",
            "klimp",
            "pfl",
            "impterpreter",
            "am",
            "eth",
            "bristol",
            "proc-dynamic",
            "proc-mixed",
            "proc-static",
            "l1",
            "imp++");
    private static final HashMap<String, Language> BUILT = new HashMap<>();

    private Languages() {}

    /** Returns the names that {@link #named} takes. */
    public static List<String> names() {
        return NAMES;
    }

    /** Returns Winskel's IMP. */
    public static Language imp() {
        return named("imp");
    }

    /** Returns the language {@code am} in the notation of Nielson's book: {@code PUSH-1:FETCH-x:ADD}. */
    public static Language nielsonMachine() {
        return named("am").withNotation(named("nielson").notation());
    }

    /**
     * Returns a built-in language.
     *
     * @throws IllegalArgumentException if none has that name
     */
    public static synchronized Language named(String name) {
        Language language = BUILT.get(name);
        if (language == null) {
            if (!NAMES.contains(name)) {
                throw new IllegalArgumentException(
                        "there is no language " + name + "; choose from " + NAMES.mkString(", "));
            }
            language = LanguageTable.read(name, Resources.text("tables/" + name + ".table"));
            BUILT.put(name, language);
        }
        return language;
    }
}
