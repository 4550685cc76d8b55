package imprint.packager;

import static org.objectweb.asm.Opcodes.F_NEW;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** A record's {@code equals} or {@code hashCode} as plain code, with the results that {@link java.lang.runtime.ObjectMethods} gives. */
record RecordMethod(InvokeDynamicInsnNode site) {
    private static final Type OBJECTS = Type.getType(Objects.class);

    static boolean isMadeBy(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !site.name.equals("toString");
    }

    void writeBody(GeneratorAdapter code) {
        if (site.name.equals("equals")) {
            writeEquals(code);
        } else {
            writeHashCode(code);
        }
        code.returnValue();
        code.endMethod();
    }

    private void writeEquals(GeneratorAdapter code) {
        Label same = new Label();
        Label different = new Label();
        code.loadArgs();
        code.ifCmp(type(), GeneratorAdapter.EQ, same);
        code.loadArg(1);
        code.instanceOf(type());
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle field : fields()) {
            Type type = load(code, 0, field);
            load(code, 1, field);
            if (Conversion.isPrimitive(type)) {
                code.invokeStatic(
                        Conversion.boxed(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
        }
        answer(code, same, true);
        code.returnValue();
        answer(code, different, false);
    }

    private void answer(GeneratorAdapter code, Label label, boolean answer) {
        code.mark(label);
        code.visitFrame(F_NEW, 2, new Object[] {type().getInternalName(), "java/lang/Object"}, 0, new Object[0]);
        code.push(answer);
    }

    private void writeHashCode(GeneratorAdapter code) {
        code.push(0);
        for (Handle field : fields()) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            Type type = load(code, 0, field);
            if (Conversion.isPrimitive(type)) {
                code.invokeStatic(Conversion.boxed(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
    }

    /** Loads a field of an argument, and returns the field's type. */
    private Type load(GeneratorAdapter code, int argument, Handle field) {
        Type type = Type.getType(field.getDesc());
        code.loadArg(argument);
        code.checkCast(type());
        code.getField(type(), field.getName(), type);
        return type;
    }

    private Type type() {
        return (Type) site.bsmArgs[0];
    }

    private List<Handle> fields() {
        return Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    }
}
