/** Writes terminal text and outlines. Not part of the public API. */
package imprint.render.internal.text;
