package org.jointcheck.engine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.definition.KiePackage;

/**
 * The shipped rules as the build has compiled them. They lie in the jar under the hash of their texts, so rules that
 * differ in any way do not find them.
 */
final class Precompiled {
    private static final String ROOT = "org/jointcheck/shipped/compiled/";
    private static final String MARK = "whole";

    private final String folder;

    Precompiled(String rulesSha256) {
        this.folder = ROOT + rulesSha256 + "/";
    }

    /** Whether the build has compiled these very rules. */
    boolean exist() {
        return Precompiled.class.getClassLoader().getResource(folder + MARK) != null;
    }

    /** {@code classes} must know the facts of the family. */
    Optional<List<KiePackage>> read(String family, ClassLoader classes) {
        try (InputStream stored = Precompiled.class.getClassLoader().getResourceAsStream(folder + family)) {
            if (stored == null) {
                return Optional.empty();
            }
            var in = new DroolsObjectInputStream(new BufferedInputStream(stored), classes);
            List<KiePackage> packages = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                packages.add((KiePackage) in.readObject());
            }
            return Optional.of(packages);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the compiled rules do not fit this program", e);
        }
    }

    /** Into the folder that becomes the jar. */
    void write(String family, List<KiePackage> packages, Path classes) throws IOException {
        Path target = Files.createDirectories(classes.resolve(folder));
        Files.write(target.resolve(MARK), new byte[0]);
        try (OutputStream file = Files.newOutputStream(target.resolve(family));
                var out = new DroolsObjectOutputStream(new BufferedOutputStream(file))) {
            out.writeInt(packages.size());
            for (KiePackage each : packages) {
                out.writeObject(each);
            }
        }
    }
}
