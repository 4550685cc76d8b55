package imprint.packager;

import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Casts, boxes and unboxes a value on its way into or out of a lambda. */
final class Conversion {
    private static final Map<Type, Type> WRAPPERS = Stream.of(
                    boolean.class,
                    char.class,
                    byte.class,
                    short.class,
                    int.class,
                    long.class,
                    float.class,
                    double.class)
            .collect(Collectors.toMap(
                    Type::getType,
                    primitive ->
                            Type.getType(MethodType.methodType(primitive).wrap().returnType())));

    private Conversion() {}

    static boolean isPrimitive(Type type) {
        return WRAPPERS.containsKey(type);
    }

    static Type boxed(Type type) {
        return WRAPPERS.getOrDefault(type, type);
    }

    /** Returns whether a value stays the kind of number that it is, if it is one. */
    static boolean isPlain(Type from, Type to) {
        return !isPrimitive(to) || boxed(from).equals(boxed(to));
    }

    static void write(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(to)) {
            code.unbox(to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else {
            code.checkCast(to);
        }
    }
}
