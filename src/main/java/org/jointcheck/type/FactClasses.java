package org.jointcheck.type;

import java.util.HashMap;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.Block;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.Map;
import java.io.ByteArrayInputStream;

/**
 * Makes a record class of each declared fact, since Drools matches by class. Types that read the same declaration get the
 * same class, and so share their compiled rules.
 */
final class FactClasses extends ClassLoader {
    private final Map<Place, Class<? extends Record>> byPlace = new HashMap<>();
    private final Map<String, byte[]> classFiles = new ConcurrentHashMap<>();

    FactClasses() {
        super(FactClasses.class.getClassLoader());
    }

    synchronized Class<? extends Record> of(Block declaration) {
        return byPlace.computeIfAbsent(declaration.place(), unused -> define(FactDeclaration.read(declaration)));
    }

    private Class<? extends Record> define(FactDeclaration fact) {
        // Two types may each have a fact of one name.
        String name = "declared/fact" + byPlace.size() + "/" + fact.name();
        byte[] bytes = new RecordWriter(name, fact).write();
        classFiles.put(name + ".class", bytes);
        return defineClass(name.replace('/', '.'), bytes, 0, bytes.length).asSubclass(Record.class);
    }

    /** The compiler of the rules' consequences reads class files. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        byte[] bytes = classFiles.get(name);
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
    }
}
