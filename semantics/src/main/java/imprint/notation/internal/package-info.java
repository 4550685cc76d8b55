/** How text is made fit to show. Not part of the public API. */
package imprint.notation.internal;
