package imprint.language;

import imprint.notation.Notation;
import io.vavr.collection.List;
import java.util.HashMap;

/** The built-in languages. Each is assembled when it is first asked for. */
public final class Languages {
    private static final List<String> NAMES =
            List.of("imp", "nielson", "sf", "cornell", "concrete", "impure", "klimp", "pfl", "impterpreter", "am");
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
        return named("am").withNotation(Nielson.NOTATION);
    }

    /**
     * Returns a built-in language.
     *
     * @throws IllegalArgumentException if none has that name
     */
    public static synchronized Language named(String name) {
        Language language = BUILT.get(name);
        if (language == null) {
            language = build(name);
            BUILT.put(name, language);
        }
        return language;
    }

    private static Language build(String name) {
        return switch (name) {
            case "imp" -> Winskel.language();
            case "nielson" -> Nielson.language();
            case "sf" -> SoftwareFoundations.language();
            case "cornell" -> Cornell.language();
            case "concrete" -> ConcreteSemantics.language();
            case "impure" -> new Impure().language();
            case "klimp" -> new Klimp().language();
            case "pfl" -> new Pfl().language();
            case "impterpreter" -> new Impterpreter().language();
            case "am" ->
                Language.of(
                        "am",
                        "The stack machine",
                        Values.MIXED,
                        Notation.STANDARD,
                        new MachineSteps(Habits.DIALECT).rules());
            default ->
                throw new IllegalArgumentException(
                        "there is no language " + name + "; choose from " + NAMES.mkString(", "));
        };
    }
}
