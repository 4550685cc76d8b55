/** Writes the HTML viewer and its data. Not part of the public API. */
package imprint.render.internal.html;
