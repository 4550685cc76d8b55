/** Selects what a figure shows and lays it out, and holds what all writers share. Not part of the public API. */
package imprint.render.internal.layout;
