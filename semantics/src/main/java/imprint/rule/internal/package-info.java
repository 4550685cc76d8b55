/** How data flows through a rule. Not part of the public API. */
package imprint.rule.internal;
