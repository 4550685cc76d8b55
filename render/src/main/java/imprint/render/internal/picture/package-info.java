/** Draws SVG and PNG. Not part of the public API. */
package imprint.render.internal.picture;
