package imprint.benchmarks;

/** The least that a Java program can do, to compare the command's start with. */
public final class Hello {
    private Hello() {}

    /** Prints a line. */
    public static void main(String[] arguments) {
        System.out.println("Hello");
    }
}
