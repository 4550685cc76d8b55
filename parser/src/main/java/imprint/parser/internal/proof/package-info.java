/** Reads judgments, side conditions and proof outlines. Not part of the public API. */
package imprint.parser.internal.proof;
