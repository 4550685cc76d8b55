/** Draws SVG, PNG and PDF. Not part of the public API. */
package imprint.render.internal.picture;
