package org.jointcheck.type;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.Block;
import org.jointcheck.text.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record class of each declared fact, since Drools matches by class. Types that read the same declaration get the
 * same class, and so share their compiled rules.
 */
final class FactClasses extends ClassLoader {
    private static final int NAME_DIGITS = 16;

    private final Map<Place, Class<? extends Record>> byPlace = new HashMap<>();
    private final Map<String, byte[]> classFiles = new ConcurrentHashMap<>();

    FactClasses() {
        super(FactClasses.class.getClassLoader());
    }

    synchronized Class<? extends Record> of(Block declaration) {
        return byPlace.computeIfAbsent(declaration.place(), unused -> define(FactDeclaration.read(declaration)));
    }

    private Class<? extends Record> define(FactDeclaration fact) {
        // Two types may each have a fact of one name, and rules that the build has compiled must find theirs again.
        String name = "declared/at" + Sha256.of(fact.place().toString()).substring(0, NAME_DIGITS) + "/" + fact.name();
        byte[] bytes = new RecordWriter(name, fact).write();
        classFiles.put(name + ".class", bytes);
        return defineClass(name.replace('/', '.'), bytes, 0, bytes.length).asSubclass(Record.class);
    }

    /** The compiler of the rules' consequences reads class files, and asks for them by URL. */
    @Override
    protected @Nullable URL findResource(String name) {
        byte[] bytes = classFiles.get(name);
        try {
            return bytes == null ? null : new URL("declared", "", -1, name, new Bytes(bytes));
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class Bytes extends URLStreamHandler {
        private final byte[] content;

        Bytes(byte[] content) {
            this.content = content;
        }

        @Override
        protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(content);
                }
            };
        }
    }
}
