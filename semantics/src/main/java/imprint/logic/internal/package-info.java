/** Assertions about states: their meaning, and how an implication between two is decided. Not part of the public API. */
package imprint.logic.internal;
