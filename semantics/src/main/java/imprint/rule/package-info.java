/** Inference rules as values: the same object is run, checked against and printed. */
package imprint.rule;
