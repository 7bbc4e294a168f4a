package org.jointcheck.engine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.jointcheck.rulebook.RuleFolder;
import org.kie.api.definition.KiePackage;

/**
 * Rules as the build has read and compiled them. They lie in the jar under the hash of their texts, so rules that differ
 * in any way from the shipped ones find nothing.
 */
final class Precompiled {
    private static final String ROOT = "org/jointcheck/shipped/compiled/";
    private static final String JAVA = ".java-release";
    private static final String TEXTS = ".texts";
    private static final String CONSEQUENCES = ".consequences";
    private static final String PACKAGES = ".packages";

    private final String resource;

    /** {@code name} is a path that holds the hash. */
    Precompiled(String name) {
        this.resource = ROOT + name;
    }

    /** Drools compiles for the Java that it runs on, so a jar that a later one has built holds nothing for this one. */
    boolean exists() {
        try (InputStream java = Precompiled.class.getClassLoader().getResourceAsStream(resource + JAVA)) {
            return java != null && java.read() <= Runtime.version().feature();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<RuleText> texts(RuleFolder folder) {
        try (DataInputStream in = new DataInputStream(open(TEXTS))) {
            return RuleTextCodec.read(in, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code classes} must know the facts that the rules match. */
    Consequences consequences(ClassLoader classes) {
        try (DataInputStream in = new DataInputStream(open(CONSEQUENCES))) {
            return Consequences.read(in, classes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same holds for {@code classes}. */
    List<KiePackage> packages(ClassLoader classes) {
        try (var in = new DroolsObjectInputStream(open(PACKAGES), classes)) {
            List<KiePackage> packages = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                packages.add((KiePackage) in.readObject());
            }
            return packages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the compiled rules do not fit this program", e);
        }
    }

    private InputStream open(String part) {
        return new BufferedInputStream(
                Objects.requireNonNull(Precompiled.class.getClassLoader().getResourceAsStream(resource + part)));
    }

    /** Into the folder that becomes the jar. */
    void write(List<RuleText> texts, List<KiePackage> packages, Path jar) throws IOException {
        Files.createDirectories(jar.resolve(resource).getParent());
        try (OutputStream out = create(JAVA, jar)) {
            out.write(Runtime.version().feature());
        }
        try (var out = new DataOutputStream(create(TEXTS, jar))) {
            RuleTextCodec.write(texts, out);
        }
        try (var out = new DataOutputStream(create(CONSEQUENCES, jar))) {
            Consequences.of(packages, Precompiled.class.getClassLoader()).write(out);
        }
        try (var out = new DroolsObjectOutputStream(create(PACKAGES, jar))) {
            out.writeInt(packages.size());
            for (KiePackage each : packages) {
                out.writeObject(each);
            }
        }
    }

    private OutputStream create(String part, Path jar) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(jar.resolve(resource + part)));
    }
}
