package org.jointcheck.type;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Grouped;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.Type;

/** Writes the class file of a declared fact: the record, with its annotations, that one would write in Java. */
final class RecordWriter {
    private static final String RECORD = Type.getInternalName(Record.class);
    private static final String IDENTITY = Type.getInternalName(FactIdentity.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;
    private final FactDeclaration fact;

    RecordWriter(String name, FactDeclaration fact) {
        this.name = name;
        this.fact = fact;
    }

    byte[] write() {
        List<String> interfaces = new ArrayList<>();
        if (fact.hasText("part")) {
            interfaces.add(Type.getInternalName(Part.class));
        }
        if (fact.hasText("group")) {
            interfaces.add(Type.getInternalName(Grouped.class));
        }
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_RECORD;
        writer.visit(Opcodes.V17, access, name, null, RECORD, interfaces.toArray(String[]::new));
        AnnotationVisitor annotation = writer.visitAnnotation(Type.getDescriptor(Fact.class), true);
        annotation.visit("value", fact.meaning());
        annotation.visitEnd();
        fact.symbols().forEach(this::component);
        constructor();
        delegate("hashCode", "()I", "(Ljava/lang/Object;)I", "java/lang/System", "identityHashCode");
        delegate("equals", "(Ljava/lang/Object;)Z", "(Ljava/lang/Object;Ljava/lang/Object;)Z", IDENTITY, "same");
        delegate("toString", "()Ljava/lang/String;", "(Ljava/lang/Object;)Ljava/lang/String;", IDENTITY, "name");
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void component(SymbolLine symbol) {
        String type = Type.getDescriptor(symbol.type());
        RecordComponentVisitor component = writer.visitRecordComponent(symbol.name(), type, null);
        AnnotationVisitor annotation = component.visitAnnotation(Type.getDescriptor(Symbol.class), true);
        annotation.visit("value", symbol.line().comment());
        annotation.visitEnum(
                "unit", Type.getDescriptor(Unit.class), symbol.unit().name());
        annotation.visit("field", symbol.asks());
        annotation.visit("truth", symbol.truth());
        annotation.visitEnd();
        component.visitEnd();
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, symbol.name(), type, null, null)
                .visitEnd();

        MethodVisitor accessor = method(symbol.name(), "()" + type);
        accessor.visitFieldInsn(Opcodes.GETFIELD, name, symbol.name(), type);
        end(accessor, Opcodes.ARETURN);
    }

    private void constructor() {
        String parameters = fact.symbols().stream()
                .map(symbol -> Type.getDescriptor(symbol.type()))
                .collect(Collectors.joining());
        MethodVisitor code = method("<init>", "(" + parameters + ")V");
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, RECORD, "<init>", "()V", false);
        int parameter = 1;
        for (SymbolLine symbol : fact.symbols()) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ALOAD, parameter++);
            code.visitFieldInsn(Opcodes.PUTFIELD, name, symbol.name(), Type.getDescriptor(symbol.type()));
        }
        end(code, Opcodes.RETURN);
    }

    /** A method of {@code Object} that hands itself and its argument to a static one. */
    private void delegate(String method, String descriptor, String staticDescriptor, String owner, String target) {
        MethodVisitor code = method(method, descriptor);
        if (Type.getArgumentCount(descriptor) > 0) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
        }
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, target, staticDescriptor, false);
        end(code, Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    }

    /** Starts a public method, with {@code this} on the stack. */
    private MethodVisitor method(String method, String descriptor) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, method, descriptor, null, null);
        code.visitCode();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        return code;
    }

    private static void end(MethodVisitor code, int returning) {
        code.visitInsn(returning);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
