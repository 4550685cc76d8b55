package imprint.benchmarks;

/** The programs that are measured. */
public final class Workloads {
    private Workloads() {}

    /** Prints the program {@code NAME SIZE}. */
    public static void main(String[] arguments) {
        System.out.println(text(arguments[0], Integer.parseInt(arguments[1])));
    }

    static String text(String workload, int size) {
        String sum = "i := 1; while i <= " + size + " do (s := s + i; i := i + 1)";
        return switch (workload) {
            case "sum" -> "s := 0; " + sum;
            case "nested" -> "s := 0; j := 1; while j <= " + size + " do ((" + sum + "); j := j + 1)";
            case "straight" -> "s := 0" + ";\ns := s + 1".repeat(size);
            case "sort" -> """
                    array a[%d]; int j = 0; int t = 0;
                    for (int k = 0; k < len a; k++) { a[k] := len a - k; }
                    for (int i = len a - 1; i > 0; i--) {
                      j = 0;
                      while (j < i) {
                        if (a[j] > a[j + 1]) { t = a[j]; a[j] := a[j + 1]; a[j + 1] := t; }
                        j = j + 1;
                      }
                    }""".formatted(size);
            default -> throw new IllegalArgumentException("there is no workload " + workload);
        };
    }
}
