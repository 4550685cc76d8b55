package imprint.packager;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces a class's lambdas, and a record's {@code equals} and {@code hashCode}, by plain code. The compiler leaves these to be generated
 * when they are first used. A command uses about a thousand of them, and ends before Java has made them fast.
 */
final class Desugaring {
    private final ClassNode owner = new ClassNode();
    private final Map<String, byte[]> files = new TreeMap<>();

    private Desugaring() {}

    /** Returns the class files that replace one, by their paths. */
    static Map<String, byte[]> of(byte[] classFile) {
        return new Desugaring().rewrite(classFile);
    }

    private Map<String, byte[]> rewrite(byte[] classFile) {
        new ClassReader(classFile).accept(owner, 0);
        for (MethodNode method : List.copyOf(owner.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && Lambda.isMadeBy(site)) {
                    method.instructions.set(site, lambda(site));
                } else if (instruction instanceof InvokeDynamicInsnNode site && RecordMethod.isMadeBy(site)) {
                    method.instructions.set(site, recordMethod(site));
                }
            }
        }
        add(owner);
        return files;
    }

    private MethodInsnNode lambda(InvokeDynamicInsnNode site) {
        Lambda lambda = new Lambda(site, owner.name + "$$Lambda" + files.size());
        Method body = new Method("lambda$" + files.size(), lambda.bodyDescriptor());
        lambda.writeBody(newMethod(body));
        add(lambda.asClass(owner.version, callOf(body)));
        return lambda.creation();
    }

    private MethodInsnNode recordMethod(InvokeDynamicInsnNode site) {
        Method body = new Method("record$" + site.name, site.desc);
        new RecordMethod(site).writeBody(newMethod(body));
        return callOf(body);
    }

    /** The new code stands in the class itself, so it may reach all that the old code could. */
    private GeneratorAdapter newMethod(Method method) {
        int access = ACC_STATIC | ACC_SYNTHETIC | (isInterface() ? ACC_PUBLIC : 0);
        return new GeneratorAdapter(access, method, null, null, owner);
    }

    private MethodInsnNode callOf(Method method) {
        return new MethodInsnNode(INVOKESTATIC, owner.name, method.getName(), method.getDescriptor(), isInterface());
    }

    private boolean isInterface() {
        return (owner.access & ACC_INTERFACE) != 0;
    }

    private void add(ClassNode node) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        files.put(node.name + ".class", writer.toByteArray());
    }
}
