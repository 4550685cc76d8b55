/** Programs, values and states, and the patterns over them that rules are made of. */
package imprint.term;
