/** How data flows through a rule, and how rules are compared. Not part of the public API. */
package imprint.rule.internal;
