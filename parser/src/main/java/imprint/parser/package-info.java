/**
 * Turns text into programs, states, proofs and languages. {@link imprint.parser.Parser} is the way in.
 *
 * <p>One precedence-climbing core reads the forms that a language's constructs declare, so a construct that a rule file
 * adds is read like any other. A small grammar for each family of languages says how commands follow each other.
 */
package imprint.parser;
