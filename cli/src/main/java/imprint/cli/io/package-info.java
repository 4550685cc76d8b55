/** What the subcommands and the prompt share: options, input, output, messages and outside programs. Not part of the public API. */
package imprint.cli.io;
