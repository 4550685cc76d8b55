package imprint.term;

/**
 * A stretch of source text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last character
 */
public record Span(int start, int end) {}
