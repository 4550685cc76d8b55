/** Sets formulas in Computer Modern, by the fonts that Imprint carries, and measures them for the layout. */
package imprint.render.internal.type;
