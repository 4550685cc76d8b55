/** The subcommands, their help, and the choice among them. Not part of the public API. */
package imprint.cli.command;
