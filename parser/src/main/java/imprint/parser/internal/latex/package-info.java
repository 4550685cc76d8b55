/** Finds the rows and trees of a LaTeX document, and spells its mathematics as plain text. It never runs TeX. */
package imprint.parser.internal.latex;
