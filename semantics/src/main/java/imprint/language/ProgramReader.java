package imprint.language;

/** What reads a language's programs. All but the first also take spellings that the declared syntax does not list. */
public enum ProgramReader {
    /** The declared syntax, and nothing else. */
    DECLARED,
    /** IMP as courses type it, with whatever the language adds. */
    TEXTBOOK,
    IMPURE,
    KLIMP,
    PFL,
    IMPTERPRETER,
    /** Code for the stack machine. */
    AM
}
