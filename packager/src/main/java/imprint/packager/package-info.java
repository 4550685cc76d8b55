/** A step of the build that does to the command's jar what Java would otherwise do at every start. */
package imprint.packager;
