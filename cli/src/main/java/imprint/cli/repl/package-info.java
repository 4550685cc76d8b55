/** The interactive prompt. Not part of the public API. */
package imprint.cli.repl;
