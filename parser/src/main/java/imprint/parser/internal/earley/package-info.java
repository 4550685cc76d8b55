/** Reads programs, judgments and rules by the syntax that a language declares, with Earley's algorithm. */
package imprint.parser.internal.earley;
