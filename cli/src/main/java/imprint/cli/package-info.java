/** The command line: options, files, outside programs and the interactive prompt. It is no part of the library. */
package imprint.cli;
