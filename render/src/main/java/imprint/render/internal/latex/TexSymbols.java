package imprint.render.internal.latex;

import io.vavr.control.Option;

/** The mathematical symbols of formulas in LaTeX, with their widths in points at 9 points. */
final class TexSymbols {
    private static final double TYPEWRITER = 4.73;

    /** How TeX spaces a symbol that stands between two operands. */
    enum Spacing {
        ORDINARY,
        BINARY,
        RELATION,
        PUNCTUATION
    }

    record Symbol(String tex, double width, Spacing spacing) {}

    private TexSymbols() {}

    /** Returns a symbol that has a form of its own in LaTeX. */
    static Option<Symbol> known(String symbol) {
        return Option.of(
                switch (symbol) {
                    case "(", ")" -> ordinary(symbol, 3.6);
                    case "[", "]" -> ordinary(symbol, 2.6);
                    case "{", "}" -> ordinary("\\" + symbol, 4.7);
                    case "⟨" -> ordinary("\\langle", 3.6);
                    case "⟩" -> ordinary("\\rangle", 3.6);
                    case "⟦" -> ordinary("[\\![", 3.6);
                    case "⟧" -> ordinary("]\\!]", 3.6);
                    case "¬" -> ordinary("\\neg", 6.2);
                    case "~" -> ordinary("{\\sim}", 7.2);
                    case "⋮" -> ordinary("\\vdots", 2.6);
                    case "…" -> ordinary("\\ldots", 12.5);
                    case "𝒜" -> ordinary("\\mathcal{A}", 7.4);
                    case "ℬ" -> ordinary("\\mathcal{B}", 6.4);
                    case "𝒞" -> ordinary("\\mathcal{C}", 6.4);
                    case "𝒟" -> ordinary("\\mathcal{D}", 7.4);
                    case "," -> new Symbol(",", 2.6, Spacing.PUNCTUATION);
                    case ";" -> new Symbol(";", 2.6, Spacing.PUNCTUATION);
                    case ";;" -> new Symbol("{;};", 5.2, Spacing.PUNCTUATION);
                    case "+", "-" -> binary(symbol, 7.2);
                    case "*" -> binary("*", 4.7);
                    case "×" -> binary("\\times", 7.2);
                    case "⋆" -> binary("\\star", 4.7);
                    case "∸" -> binary("\\mathbin{\\dot{-}}", 7.2);
                    case "/" -> binary("\\mathbin{/}", 4.7);
                    // TeX would set these closer than the comparisons that they join.
                    case "∧", "/\\" -> binary("\\,\\wedge\\,", 9.3);
                    case "∨", "\\/" -> binary("\\,\\vee\\,", 9.3);
                    case "->>" -> relation("\\mathrel{\\rightarrow\\mkern-14mu\\rightarrow}", 11.4);
                    case "ℕ" -> ordinary("\\mathbf{N}", 8.3);
                    case "⊕" -> binary("\\oplus", 7.2);
                    case "∥", "‖" -> binary("\\mathbin{\\|}", 4.7);
                    case "=", "<", ">" -> relation(symbol, 7.2);
                    case ":" -> relation(":", 2.6);
                    case ":=" -> relation(":=", 9.8);
                    case "::=" -> relation("::=", 12.4);
                    case "≤" -> relation("\\leq", 7.2);
                    case "≥" -> relation("\\geq", 7.2);
                    case "≠" -> relation("\\neq", 7.2);
                    case "→" -> relation("\\rightarrow", 9.3);
                    case "←" -> relation("\\leftarrow", 9.3);
                    case "→₁" -> relation("\\rightarrow_1", 13.5);
                    case "↦", "|->" -> relation("\\mapsto", 9.3);
                    case "⟼" -> relation("\\longmapsto", 14.9);
                    case "⇒" -> relation("\\Rightarrow", 9.3);
                    case "⇓" -> relation("\\Downarrow", 5.7);
                    case "↓" -> relation("\\downarrow", 4.7);
                    case "⟶" -> relation("\\longrightarrow", 14.9);
                    case "⟹", "==>" -> relation("\\Longrightarrow", 14.9);
                    case "∣" -> relation("\\mid", 2.6);
                    case "::" -> relation("::", 5.2);
                    case "++" -> binary("\\mathbin{+\\!\\!+}", 11.4);
                    case "." -> ordinary(".", 2.6);
                    case "·" -> binary("\\cdot", 2.6);
                    case "∘" -> binary("\\circ", 4.7);
                    case "∪" -> binary("\\cup", 6.2);
                    case "∩" -> binary("\\cap", 6.2);
                    case "⊔" -> binary("\\sqcup", 6.2);
                    case "∈" -> relation("\\in", 6.2);
                    case "∉" -> relation("\\notin", 6.2);
                    case "⊆" -> relation("\\subseteq", 7.2);
                    case "⊑" -> relation("\\sqsubseteq", 7.2);
                    case "≡" -> relation("\\equiv", 7.2);
                    case "⊨" -> relation("\\models", 8.2);
                    case "↑" -> relation("\\uparrow", 4.7);
                    case "⇑" -> relation("\\Uparrow", 5.7);
                    case "⊥" -> ordinary("\\bot", 7.2);
                    case "⊤" -> ordinary("\\top", 7.2);
                    case "∅" -> ordinary("\\emptyset", 4.7);
                    case "∀" -> ordinary("\\forall", 5.2);
                    case "∃" -> ordinary("\\exists", 5.2);
                    case "⇝", "↝" -> relation("\\mathrel{\\sim\\mkern-6mu>}", 11.3);
                    case "⊢", "|-" -> relation("\\vdash", 5.7);
                    case "▷" -> relation("\\mathrel{\\triangleright}", 4.7);
                    default -> null;
                });
    }

    /** Returns any symbol; one without a form of its own is set in typewriter type, as it was typed. */
    static Symbol of(String symbol) {
        return known(symbol).getOrElse(() -> {
            StringBuilder tex = new StringBuilder();
            double width = 0;
            for (int i = 0; i < symbol.length(); i += Character.charCount(symbol.codePointAt(i))) {
                int next = symbol.codePointAt(i);
                boolean isPlain = next < 0x7F && "#$%&_{}\\^~\"`".indexOf(next) < 0 && next >= ' ';
                tex.append(
                        isPlain
                                ? String.valueOf((char) next)
                                : next < 0x7F && next >= ' '
                                        ? "\\char" + next + "{}"
                                        : TexText.of(new String(Character.toChars(next))));
                width += next < 0x7F ? TYPEWRITER : TYPEWRITER * (TexText.isSetAsCode(next) ? 9 : 4);
            }
            return binary("\\mathbin{\\texttt{" + tex + "}}", width);
        });
    }

    private static Symbol ordinary(String tex, double width) {
        return new Symbol(tex, width, Spacing.ORDINARY);
    }

    private static Symbol binary(String tex, double width) {
        return new Symbol(tex, width, Spacing.BINARY);
    }

    private static Symbol relation(String tex, double width) {
        return new Symbol(tex, width, Spacing.RELATION);
    }
}
