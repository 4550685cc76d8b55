/** Writes JSON and rule files, and holds the sentences that the command line and the playground share. Not part of the public API. */
package imprint.render.internal.data;
