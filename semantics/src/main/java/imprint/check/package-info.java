/** Judges derivations against the rules: the engine's with the checker, and people's with the tutor. */
package imprint.check;
