/** Benchmarks, which {@code benchmarks/run} runs. They are no part of the library. */
package imprint.benchmarks;
