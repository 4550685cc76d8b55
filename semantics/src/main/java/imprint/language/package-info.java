/** Languages as values, and the built-in ones, assembled from shared fragments of rules. */
package imprint.language;
