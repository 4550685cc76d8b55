/** The constructs of the dialects and of the machine. Not part of the public API. */
package imprint.term.internal;
