/** Reads the declarations and rules of a rule file. Not part of the public API. */
package imprint.parser.internal.rulefile;
