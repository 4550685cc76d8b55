/** Tests that a language's semantics agree: on one program, or on random ones with disagreements shrunk. */
package imprint.agreement;
