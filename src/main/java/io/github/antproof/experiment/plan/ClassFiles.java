package io.github.antproof.experiment.plan;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.common.Hashes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The content of a class path, whatever dates a jar was packed with. */
public final class ClassFiles {
    private ClassFiles() {}

    /** Receives a file by its name on the class path. */
    public interface Visitor {
        void visit(String name, Path file) throws IOException;
    }

    static String fingerprint(List<Path> classpath) {
        MessageDigest digest = Hashes.digest();
        forEach(classpath, (name, file) -> {
            if (!name.startsWith("META-INF")) {
                digest.update(Files.readAllBytes(file));
            }
        });
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Visits every file of each jar, and the classes of each folder, which may hold results too. */
    public static void forEach(List<Path> classpath, Visitor visitor) {
        for (Path entry : classpath) {
            try {
                if (Files.isDirectory(entry)) {
                    walk(entry.toRealPath(), ".class", visitor);
                } else {
                    try (FileSystem jar = FileSystems.newFileSystem(entry)) {
                        walk(jar.getPath("/"), "", visitor);
                    }
                }
            } catch (IOException | UncheckedIOException | ProviderNotFoundException e) {
                throw new BadInputException("--classpath: " + entry + " is neither a readable jar nor a folder", e);
            }
        }
    }

    private static void walk(Path root, String suffix, Visitor visitor) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> path.toString().endsWith(suffix) && Files.isRegularFile(path))
                    .sorted()
                    .toList()) {
                visitor.visit(root.relativize(file).toString().replace('\\', '/'), file);
            }
        }
    }
}
