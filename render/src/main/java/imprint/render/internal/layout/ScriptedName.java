package imprint.render.internal.layout;

/** A rule name such as {@code while_ns^tt} in its three parts. */
public record ScriptedName(String base, String below, String above) {
    /** Splits a name at its underscore and its caret. */
    public static ScriptedName of(String name) {
        int caret = name.contains("^") ? name.indexOf('^') : name.length();
        int underscore = name.lastIndexOf('_', caret) > 0 ? name.lastIndexOf('_', caret) : caret;
        return new ScriptedName(
                name.substring(0, underscore),
                name.substring(Math.min(caret, underscore + 1), caret),
                name.substring(Math.min(name.length(), caret + 1)));
    }
}
