/** The entry points of the command line. Neither this package nor those below it are part of the library. */
package imprint.cli;
