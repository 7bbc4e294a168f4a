import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Makes the package with a Java runtime of its own, for the platform that it runs on. After {@code mvn package}:
 * {@code java src/main/dist/RuntimePackage.java target/jointcheck-VERSION.zip}.
 */
final class RuntimePackage {
    private static final String MODULES = "java.base,java.compiler,java.desktop,java.logging,java.management,java.naming,"
            + "java.sql,java.xml,jdk.charsets,jdk.unsupported,jdk.zipfs";

    /** What the plain zip needs to start, and this package does not. */
    private static final List<String> LAUNCHERS = List.of("jointcheck", "jointcheck.cmd", "jointcheck.jar");

    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceFirst(" .*", "");

    private RuntimePackage() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path zip = Path.of(arguments[0]).toAbsolutePath();
        String name = zip.getFileName().toString().replace(".zip", "");
        Path work = Files.createTempDirectory(zip.getParent(), "runtime-");
        String packaged = name + "-" + SYSTEM + "-" + System.getProperty("os.arch");
        try (FileSystem plain = FileSystems.newFileSystem(zip)) {
            Path root = plain.getPath(name);
            Path input = Files.createDirectory(work.resolve("input"));
            Files.copy(root.resolve("jointcheck.jar"), input.resolve("jointcheck.jar"));
            makeImage(input, work);
            copyManual(root, place(work, work.resolve(packaged)));
        }
        System.out.println(archive(work, packaged, zip.getParent()));
    }

    private static void makeImage(Path input, Path destination) {
        List<String> options = new ArrayList<>(List.of(
                "--type", "app-image",
                "--name", "jointcheck",
                "--input", input.toString(),
                "--main-jar", "jointcheck.jar",
                "--dest", destination.toString(),
                "--add-modules", MODULES,
                "--java-options", "-XX:+UseSerialGC",
                // A double click gives no arguments, and then these hold.
                "--arguments", "serve --open --port 0"));
        if (SYSTEM.equals("windows")) {
            options.add("--win-console");
        }
        ToolProvider jpackage = ToolProvider.findFirst("jpackage").orElseThrow();
        if (jpackage.run(System.out, System.err, options.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("jpackage failed");
        }
    }

    /** On macOS the image is an application, which goes into the folder; elsewhere it is the folder. */
    private static Path place(Path work, Path folder) throws IOException {
        Path application = work.resolve("jointcheck.app");
        if (Files.exists(application)) {
            Files.move(application, Files.createDirectory(folder).resolve("jointcheck.app"));
            return folder;
        }
        return Files.move(work.resolve("jointcheck"), folder);
    }

    private static void copyManual(Path root, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = root.relativize(file).toString();
                if (!LAUNCHERS.contains(path)) {
                    Files.createDirectories(folder.resolve(path).getParent());
                    Files.copy(file, folder.resolve(path));
                }
            }
        }
    }

    /** tar keeps the right to execute, which Java's zip does not. */
    private static Path archive(Path work, String folder, Path destination) throws IOException, InterruptedException {
        Path archive = destination.resolve(folder + (SYSTEM.equals("windows") ? ".zip" : ".tar.gz"));
        Process tar = new ProcessBuilder("tar", "-a", "-c", "-f", archive.toString(), "-C", work.toString(), folder)
                .inheritIO()
                .start();
        if (tar.waitFor() != 0) {
            throw new IllegalStateException("tar failed");
        }
        return archive;
    }
}
