/** Finds the tokens and lines of a text, and reports where reading failed. Not part of the public API. */
package imprint.parser.internal.scanning;
