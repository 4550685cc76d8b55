/**
 * Writes derivations, step sequences and rule sheets. {@link imprint.render.Renderer} is the way in.
 *
 * <p>A figure is first reduced to what is to be shown. One layout step then names states and long phrases and cuts trees
 * into parts that fit. A format supplies only its measure of a formula and its way of writing a page.
 */
package imprint.render;
