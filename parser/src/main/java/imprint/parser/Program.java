package imprint.parser;

import imprint.language.Language;
import imprint.term.Term;
import io.vavr.collection.List;

/**
 * A program that has been read.
 *
 * @param language its language; for machine code, with the notation that the code was written in
 * @param term a command, a lone expression or machine code
 * @param warnings what to tell its author
 * @param shortBodies loop bodies that end at a semicolon although commands follow: worth a word if it does not end
 */
public record Program(Language language, Term term, List<Warning> warnings, List<Warning> shortBodies) {}
