/** Where the judgments of a text stand, before any of them is read: rows, drawn trees, captions and headings. */
package imprint.parser.internal.document;
