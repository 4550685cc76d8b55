package imprint.render;

import java.util.Locale;

/** A LaTeX package for proof trees. */
public enum ProofPackage {
    BUSSPROOFS,
    EBPROOF,
    MATHPARTIR;

    /** Returns the name that {@code \}{@code usepackage} takes. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
