/** Makes proofs of the rows and trees of a document: names, labels, premises, parts, and what is to be skipped. */
package imprint.parser.internal.submission;
