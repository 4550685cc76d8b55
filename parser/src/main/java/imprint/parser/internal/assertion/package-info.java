/** Reads assertions, Hoare triples and annotated programs. Not part of the public API. */
package imprint.parser.internal.assertion;
