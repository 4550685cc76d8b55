/** How a language writes its terms and judgments, and the printer that follows it. */
package imprint.notation;
