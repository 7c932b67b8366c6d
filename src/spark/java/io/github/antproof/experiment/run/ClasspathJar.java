package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.ClassFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A user's class path as one jar, since Spark ships no folders and keeps no order among jars. */
final class ClasspathJar {
    private ClasspathJar() {}

    static void write(List<Path> classpath, Path jar) throws IOException {
        Set<String> written = new HashSet<>();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            ClassFiles.forEach(classpath, (name, file) -> {
                // One jar's manifest and signatures would be wrong for the others' classes.
                if (!name.matches("META-INF/[^/]*") && written.add(name)) {
                    out.putNextEntry(new ZipEntry(name));
                    Files.copy(file, out);
                }
            });
        }
    }
}
