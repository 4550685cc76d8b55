package imprint.packager;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.Arrays;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** A lambda or method reference as a class, which does what {@link java.lang.invoke.LambdaMetafactory} specifies. */
final class Lambda {
    private static final Type OBJECT = Type.getType(Object.class);

    private final Type type;
    private final Type functionalInterface;
    private final Type[] captured;
    /** The interface's method, with its type parameters erased. */
    private final Method erased;
    /** The same method, with its type parameters as they are here. */
    private final Type instantiated;

    private final Handle implementation;

    Lambda(InvokeDynamicInsnNode site, String className) {
        this.type = Type.getObjectType(className);
        this.functionalInterface = Type.getReturnType(site.desc);
        this.captured = Type.getArgumentTypes(site.desc);
        this.erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        this.implementation = (Handle) site.bsmArgs[1];
        this.instantiated = (Type) site.bsmArgs[2];
    }

    /** Serialisable lambdas are made in another way, and so are left as they are. So are those that convert between kinds of number. */
    static boolean isMadeBy(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && new Lambda(site, "Unnamed").convertsPlainly();
    }

    private boolean convertsPlainly() {
        Type[] given = instantiated.getArgumentTypes();
        for (int i = 0; i < given.length; i++) {
            if (!Conversion.isPlain(given[i], parameters()[captured.length + i])) {
                return false;
            }
        }
        return erased.getReturnType().equals(Type.VOID_TYPE)
                || Conversion.isPlain(result(), instantiated.getReturnType());
    }

    /** The body takes what the lambda has captured, and then its arguments. */
    String bodyDescriptor() {
        return Type.getMethodDescriptor(erased.getReturnType(), joined(captured, erased.getArgumentTypes()));
    }

    void writeBody(GeneratorAdapter code) {
        if (implementation.getTag() == H_NEWINVOKESPECIAL) {
            code.newInstance(result());
            code.dup();
        }
        code.loadArgs(0, captured.length);
        Type[] given = instantiated.getArgumentTypes();
        for (int i = 0; i < given.length; i++) {
            code.loadArg(captured.length + i);
            Conversion.write(code, erased.getArgumentTypes()[i], given[i]);
            Conversion.write(code, given[i], parameters()[captured.length + i]);
        }
        code.visitMethodInsn(
                opcode(),
                implementation.getOwner(),
                implementation.getName(),
                implementation.getDesc(),
                implementation.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            Conversion.write(code, result(), erased.getReturnType());
        }
        code.returnValue();
        code.endMethod();
    }

    private Type[] parameters() {
        Type[] declared = Type.getArgumentTypes(implementation.getDesc());
        boolean hasReceiver =
                implementation.getTag() != H_INVOKESTATIC && implementation.getTag() != H_NEWINVOKESPECIAL;
        return hasReceiver ? joined(new Type[] {Type.getObjectType(implementation.getOwner())}, declared) : declared;
    }

    private Type result() {
        return implementation.getTag() == H_NEWINVOKESPECIAL
                ? Type.getObjectType(implementation.getOwner())
                : Type.getReturnType(implementation.getDesc());
    }

    private int opcode() {
        return switch (implementation.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            default -> INVOKESPECIAL;
        };
    }

    private static Type[] joined(Type[] first, Type[] second) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(Type[]::new);
    }

    /** Returns the instruction that makes the lambda from what it captures. */
    MethodInsnNode creation() {
        return new MethodInsnNode(
                INVOKESTATIC,
                type.getInternalName(),
                factory().getName(),
                factory().getDescriptor());
    }

    private Method factory() {
        return new Method("of$", functionalInterface, captured);
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, captured);
    }

    ClassNode asClass(int version, MethodInsnNode callOfBody) {
        ClassNode node = new ClassNode();
        String[] interfaces = {functionalInterface.getInternalName()};
        node.visit(
                version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                type.getInternalName(),
                null,
                OBJECT.getInternalName(),
                interfaces);
        writeConstructor(node);
        writeFactory(node);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, erased, null, null, node);
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(type, "captured" + i, captured[i]);
        }
        code.loadArgs();
        callOfBody.accept(code);
        code.returnValue();
        code.endMethod();
        return node;
    }

    private void writeConstructor(ClassNode node) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, node);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            node.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(type, "captured" + i, captured[i]);
        }
        code.returnValue();
        code.endMethod();
    }

    /** As in Java, a lambda that captures nothing is made once. */
    private void writeFactory(ClassNode node) {
        GeneratorAdapter factory = new GeneratorAdapter(ACC_STATIC, factory(), null, null, node);
        if (captured.length == 0) {
            node.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "only", type.getDescriptor(), null, null);
            GeneratorAdapter initialiser =
                    new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, node);
            writeNewInstance(initialiser);
            initialiser.putStatic(type, "only", type);
            initialiser.returnValue();
            initialiser.endMethod();
            factory.getStatic(type, "only", type);
        } else {
            writeNewInstance(factory);
        }
        factory.returnValue();
        factory.endMethod();
    }

    private void writeNewInstance(GeneratorAdapter code) {
        code.newInstance(type);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(type, constructor());
    }
}
