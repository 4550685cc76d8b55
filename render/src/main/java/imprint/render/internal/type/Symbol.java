package imprint.render.internal.type;

import static imprint.render.internal.type.Spacing.BINARY;
import static imprint.render.internal.type.Spacing.ORDINARY;
import static imprint.render.internal.type.Spacing.PUNCTUATION;
import static imprint.render.internal.type.Spacing.RELATION;

import io.vavr.control.Option;

/**
 * A sign that has a form of its own in mathematics.
 *
 * @param glyphs the characters that it is set with
 * @param tex how LaTeX spells it
 */
public record Symbol(String glyphs, String tex, Spacing spacing) {
    /** Stands among the glyphs for TeX's {@code \,}. */
    public static final char THIN_SPACE = '\u2009';

    /** Returns the symbol that a text is, if it is one. */
    public static Option<Symbol> of(String text) {
        return Option.of(
                switch (text) {
                    case "(", ")" -> new Symbol(text, text, ORDINARY);
                    case "[", "]" -> new Symbol(text, text, ORDINARY);
                    case "{", "}" -> new Symbol(text, "\\" + text, ORDINARY);
                    case "⟨" -> new Symbol(text, "\\langle", ORDINARY);
                    case "⟩" -> new Symbol(text, "\\rangle", ORDINARY);
                    case "⟦" -> new Symbol(text, "[\\![", ORDINARY);
                    case "⟧" -> new Symbol(text, "]\\!]", ORDINARY);
                    case "¬" -> new Symbol(text, "\\neg", ORDINARY);
                    case "~" -> new Symbol("∼", "{\\sim}", ORDINARY);
                    case "⋮" -> new Symbol(text, "\\vdots", ORDINARY);
                    case "…" -> new Symbol(".\u2009.\u2009.\u2009", "\\ldots", ORDINARY);
                    case "𝒜" -> new Symbol(text, "\\mathcal{A}", ORDINARY);
                    case "ℬ" -> new Symbol(text, "\\mathcal{B}", ORDINARY);
                    case "𝒞" -> new Symbol(text, "\\mathcal{C}", ORDINARY);
                    case "𝒟" -> new Symbol(text, "\\mathcal{D}", ORDINARY);
                    case "," -> new Symbol(text, ",", PUNCTUATION);
                    case ";" -> new Symbol(text, ";", PUNCTUATION);
                    case ";;" -> new Symbol(text, "{;};", PUNCTUATION);
                    case "+" -> new Symbol(text, text, BINARY);
                    case "-" -> new Symbol("−", text, BINARY);
                    case "*" -> new Symbol("∗", "*", BINARY);
                    case "×" -> new Symbol(text, "\\times", BINARY);
                    case "⋆" -> new Symbol(text, "\\star", BINARY);
                    case "∸" -> new Symbol(text, "\\mathbin{\\dot{-}}", BINARY);
                    case "/" -> new Symbol(text, "\\mathbin{/}", BINARY);
                    // TeX would set these closer than the comparisons that they join.
                    case "∧", "/\\" -> new Symbol("\u2009∧\u2009", "\\,\\wedge\\,", BINARY);
                    case "∨", "\\/" -> new Symbol("\u2009∨\u2009", "\\,\\vee\\,", BINARY);
                    case "->>" -> new Symbol("↠", "\\mathrel{\\rightarrow\\mkern-14mu\\rightarrow}", RELATION);
                    case "ℕ" -> new Symbol(text, "\\mathbf{N}", ORDINARY);
                    case "⊕" -> new Symbol(text, "\\oplus", BINARY);
                    case "∥", "‖" -> new Symbol("‖", "\\mathbin{\\|}", BINARY);
                    case "=", "<", ">" -> new Symbol(text, text, RELATION);
                    case ":" -> new Symbol(text, ":", RELATION);
                    case ":=" -> new Symbol(text, ":=", RELATION);
                    case "::=" -> new Symbol(text, "::=", RELATION);
                    case "≤" -> new Symbol(text, "\\leq", RELATION);
                    case "≥" -> new Symbol(text, "\\geq", RELATION);
                    case "≠" -> new Symbol(text, "\\neq", RELATION);
                    case "→" -> new Symbol(text, "\\rightarrow", RELATION);
                    case "←" -> new Symbol(text, "\\leftarrow", RELATION);
                    case "↦", "|->" -> new Symbol("↦", "\\mapsto", RELATION);
                    case "⟼" -> new Symbol(text, "\\longmapsto", RELATION);
                    case "⇒" -> new Symbol(text, "\\Rightarrow", RELATION);
                    case "⇓" -> new Symbol(text, "\\Downarrow", RELATION);
                    case "↓" -> new Symbol(text, "\\downarrow", RELATION);
                    case "⟶" -> new Symbol(text, "\\longrightarrow", RELATION);
                    case "⟹", "==>" -> new Symbol("⟹", "\\Longrightarrow", RELATION);
                    case "∣" -> new Symbol("|", "\\mid", RELATION);
                    case "::" -> new Symbol(text, "::", RELATION);
                    case "++" -> new Symbol(text, "\\mathbin{+\\!\\!+}", BINARY);
                    case "." -> new Symbol(text, ".", ORDINARY);
                    case "·" -> new Symbol(text, "\\cdot", BINARY);
                    case "∘" -> new Symbol(text, "\\circ", BINARY);
                    case "∪" -> new Symbol(text, "\\cup", BINARY);
                    case "∩" -> new Symbol(text, "\\cap", BINARY);
                    case "⊔" -> new Symbol(text, "\\sqcup", BINARY);
                    case "∈" -> new Symbol(text, "\\in", RELATION);
                    case "∉" -> new Symbol(text, "\\notin", RELATION);
                    case "⊆" -> new Symbol(text, "\\subseteq", RELATION);
                    case "⊑" -> new Symbol(text, "\\sqsubseteq", RELATION);
                    case "≡" -> new Symbol(text, "\\equiv", RELATION);
                    case "⊨" -> new Symbol(text, "\\models", RELATION);
                    case "↑" -> new Symbol(text, "\\uparrow", RELATION);
                    case "⇑" -> new Symbol(text, "\\Uparrow", RELATION);
                    case "⊥" -> new Symbol(text, "\\bot", ORDINARY);
                    case "⊤" -> new Symbol(text, "\\top", ORDINARY);
                    case "∅" -> new Symbol(text, "\\emptyset", ORDINARY);
                    case "∀" -> new Symbol(text, "\\forall", ORDINARY);
                    case "∃" -> new Symbol(text, "\\exists", ORDINARY);
                    case "⇝", "↝" -> new Symbol("⇝", "\\mathrel{\\sim\\mkern-6mu>}", RELATION);
                    case "⊢", "|-" -> new Symbol("⊢", "\\vdash", RELATION);
                    case "▷" -> new Symbol(text, "\\mathrel{\\triangleright}", RELATION);
                    default -> null;
                });
    }
}
