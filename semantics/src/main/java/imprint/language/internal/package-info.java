/** What the engine, the checker and the readers work out about a language. Not part of the public API. */
package imprint.language.internal;
