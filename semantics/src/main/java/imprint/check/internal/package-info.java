/** How the numbers of an exercise are varied. Not part of the public API. */
package imprint.check.internal;
