package imprint.parser;

import imprint.term.Span;

/**
 * Something that was read, but may not mean what its author thinks.
 *
 * @param span where it is
 * @param message what it is, and what to do
 */
public record Warning(Span span, String message) {}
