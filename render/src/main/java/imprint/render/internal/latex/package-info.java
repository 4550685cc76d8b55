/** Measures and writes LaTeX. Not part of the public API. */
package imprint.render.internal.latex;
