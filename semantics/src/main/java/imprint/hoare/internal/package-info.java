/** Builds and checks derivations in a language's Hoare rules. Not part of the public API. */
package imprint.hoare.internal;
