/** What the command line and the playground share with the renderers. Not part of the public API. */
package imprint.render.internal;
