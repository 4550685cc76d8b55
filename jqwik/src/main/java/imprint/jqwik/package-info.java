/** The fuzzer's programs, for property tests of your own. */
package imprint.jqwik;
