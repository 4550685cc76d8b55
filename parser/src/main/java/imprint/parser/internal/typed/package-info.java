/** Finds the notation that a program was typed in. Not part of the public API. */
package imprint.parser.internal.typed;
