/** Reads commands, expressions, formulas and machine code by a language's grammar. Not part of the public API. */
package imprint.parser.internal.program;
