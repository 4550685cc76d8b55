/** Writes DOT for Graphviz. Not part of the public API. */
package imprint.render.internal.graphviz;
