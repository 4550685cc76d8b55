package imprint.web;

/**
 * What the page asks for.
 *
 * @param view derive, small, machine, compare, prove, rules or check
 * @param format latex, svg or dot to export the view; empty to show it
 * @param proof the text of the proof to check
 * @param step which step a stepper is at, from 0
 * @param columns the width to lay trees out for
 */
record Request(String view, String format, Input input, String proof, int step, int columns) {
    /** What decides a run. A rule file, if there is one, names the language. */
    record Input(String language, String program, String state, String input, String rules, int limit) {}
}
