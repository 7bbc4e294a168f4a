package org.jointcheck.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.rule.JavaDialectRuntimeData;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;

/** The classes that Drools has made of a family's consequences, to be called without Drools. Safe to share. */
final class Consequences extends ClassLoader {
    /** Drools names the class through which it calls a consequence after that of the consequence. */
    private static final String INVOKER = "DefaultConsequenceInvoker";

    /** {@code parameters} are the bindings that the consequence takes. */
    private record Owner(String className, List<String> parameters) {}

    private final Map<String, Owner> owners;
    private final Map<String, byte[]> classFiles;
    private final Map<String, Optional<Consequence>> loaded = new ConcurrentHashMap<>();

    private Consequences(Map<String, Owner> owners, Map<String, byte[]> classFiles, ClassLoader facts) {
        super(facts);
        this.owners = owners;
        this.classFiles = classFiles;
    }

    /** {@code facts} must know the facts that the rules match. */
    static Consequences of(List<KiePackage> packages, ClassLoader facts) {
        Map<String, Owner> owners = new TreeMap<>();
        Map<String, byte[]> classFiles = new TreeMap<>();
        for (KiePackage each : packages) {
            each.getRules().forEach(rule -> owners.put(rule.getName(), ownerOf(rule)));
            if (((InternalKnowledgePackage) each).getDialectRuntimeRegistry().getDialectData("java")
                    instanceof JavaDialectRuntimeData compiled) {
                classFiles.putAll(compiled.getStore());
            }
        }
        classFiles.keySet().removeIf(name -> name.contains(INVOKER));
        return new Consequences(owners, classFiles, facts);
    }

    private static Owner ownerOf(Rule rule) {
        RuleImpl compiled = (RuleImpl) rule;
        return new Owner(
                compiled.getConsequence().getClass().getName().replace(INVOKER, ""),
                List.of(compiled.getRequiredDeclarationsForConsequence(RuleImpl.DEFAULT_CONSEQUENCE_NAME)));
    }

    static Consequences read(DataInput in, ClassLoader facts) throws IOException {
        Map<String, Owner> owners = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            owners.put(in.readUTF(), new Owner(in.readUTF(), Stored.readAll(in, in::readUTF)));
        }
        Map<String, byte[]> classFiles = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            classFiles.put(name, bytes);
        }
        return new Consequences(owners, classFiles, facts);
    }

    void write(DataOutput out) throws IOException {
        Stored.writeAll(owners.entrySet(), out, rule -> {
            out.writeUTF(rule.getKey());
            out.writeUTF(rule.getValue().className());
            Stored.writeAll(rule.getValue().parameters(), out, out::writeUTF);
        });
        Stored.writeAll(classFiles.entrySet(), out, file -> {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().length);
            out.write(file.getValue());
        });
    }

    /** Empty if it has another form than a {@link Consequence}, as in the dialect MVEL. */
    Optional<Consequence> ofRule(String id) {
        Optional<Consequence> known = loaded.get(id);
        return known != null ? known : loaded.computeIfAbsent(id, this::load);
    }

    private Optional<Consequence> load(String id) {
        Owner owner = owners.get(id);
        try {
            return owner == null ? Optional.empty() : Consequence.in(loadClass(owner.className()), owner.parameters());
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** Its own classes come first: to ask the jar for each in vain takes longer than to define it. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classFiles.get(name.replace('.', '/') + ".class");
        if (bytes == null) {
            return getParent().loadClass(name);
        }
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, bytes, 0, bytes.length);
    }
}
