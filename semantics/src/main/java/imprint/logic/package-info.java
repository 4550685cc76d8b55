/** What a solver must do, so that Imprint can use it. */
package imprint.logic;
