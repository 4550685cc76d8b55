package imprint.agreement;

import imprint.rule.Derivation;

/**
 * The steps that one command's subtree of a big-step derivation stands for.
 *
 * @param node the subtree's index in the {@link Derivation#preorder} of the whole tree
 * @param subtree the subtree
 * @param first the number of its first step; steps count from 1
 * @param last the number of its last step, which is {@code first - 1} if it takes none
 */
public record Stretch(int node, Derivation subtree, long first, long last) {}
