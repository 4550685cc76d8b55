package imprint.packager;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Code that is run both as it was compiled and desugared. Each sample returns what it saw. */
public final class Samples {
    private Samples() {}

    public static final class Lambdas implements Supplier<List<Object>> {
        private int count;

        private int next() {
            return ++count;
        }

        @SuppressWarnings("UnnecessaryLambda") // One place in the code is to be reached twice.
        private static Supplier<String> capturingNothing() {
            return () -> "constant";
        }

        @Override
        @SuppressWarnings({"unchecked", "ReferenceEquality"})
        public List<Object> get() {
            long wide = 1L << 40;
            double half = 0.5;
            Function<String, String> capturing = text -> text + wide + half + next();
            LongBinaryOperator primitive = (left, right) -> left * right + wide;
            Supplier<Integer> bound = this::next;
            BiFunction<String, Integer, Character> unbound = String::charAt;
            ToIntFunction<List<?>> ofInterface = List::size;
            Function<String, StringBuilder> constructor = StringBuilder::new;
            IntFunction<int[]> array = int[]::new;
            List<Object> seen = new ArrayList<>();
            Consumer<String> droppingResult = seen::add;
            droppingResult.accept(capturing.apply("captured "));
            seen.addAll(List.of(primitive.applyAsLong(6, 7), bound.get(), unbound.apply("abc", 1)));
            seen.addAll(List.of(
                    ofInterface.applyAsInt(seen), constructor.apply("new").toString(), array.apply(3).length));
            seen.add(((Greeting) () -> "name").later().get());
            Supplier<String> first = capturingNothing();
            seen.add(first == capturingNothing());
            try {
                seen.add(((Function<Object, ?>) (Function<?, ?>) capturing).apply(1));
            } catch (ClassCastException e) {
                seen.add("not a string");
            }
            return seen;
        }
    }

    interface Greeting {
        String name();

        default Supplier<String> later() {
            return () -> "hello " + name();
        }
    }

    public static final class LeftAlone implements Supplier<List<Object>> {
        @Override
        public List<Object> get() {
            ToLongFunction<String> widening = String::length;
            Supplier<String> serialisable = (Supplier<String> & Serializable) () -> "kept";
            return List.of(widening.applyAsLong("four"), serialisable.get(), serialisable instanceof Serializable);
        }
    }

    record Mixed(boolean flag, char letter, long number, double real, String text) {}

    record Empty() {}

    public static final class Records implements Supplier<List<Object>> {
        @Override
        public List<Object> get() {
            List<Object> values = Arrays.asList(
                    new Mixed(true, 'a', 1L << 40, 0.0, "x"),
                    new Mixed(true, 'a', 1L << 40, 0.0, "xy".substring(0, 1)),
                    new Mixed(false, 'a', 1L << 40, 0.0, "x"),
                    new Mixed(true, 'b', 1L << 40, 0.0, "x"),
                    new Mixed(true, 'a', 0, 0.0, "x"),
                    new Mixed(true, 'a', 1L << 40, -0.0, "x"),
                    new Mixed(true, 'a', 1L << 40, Double.NaN, null),
                    new Mixed(true, 'a', 1L << 40, Double.NaN, null),
                    new Empty(),
                    new Empty(),
                    null);
            List<Object> seen = new ArrayList<>();
            for (Object one : values.subList(0, values.size() - 1)) {
                seen.add(one + " " + one.hashCode());
                for (Object other : values) {
                    seen.add(one.equals(other));
                }
            }
            return seen;
        }
    }
}
