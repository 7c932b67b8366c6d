package io.github.antproof.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFolderCountsByItsClassesEvenBehindALink() throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        List<Path> classpath = List.of(Files.createSymbolicLink(folder.resolve("link"), classes));
        Files.writeString(classes.resolve("Mine.class"), "one");
        String before = ClassFiles.fingerprint(classpath);
        Files.writeString(classes.resolve("runs.csv"), "results");
        assertThat(ClassFiles.fingerprint(classpath)).isEqualTo(before);
        Files.writeString(classes.resolve("Mine.class"), "two");
        assertThat(ClassFiles.fingerprint(classpath)).isNotEqualTo(before);
    }

    @Test
    void aJarCountsByItsContentAndNotItsDates() throws IOException {
        assertThat(jarOf("one", 1_000_000_000_000L))
                .isEqualTo(jarOf("one", 1_500_000_000_000L))
                .isNotEqualTo(jarOf("two", 1_000_000_000_000L));
    }

    private String jarOf(String content, long time) throws IOException {
        Path jar = folder.resolve("mine.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("weights.txt");
            entry.setTime(time);
            out.putNextEntry(entry);
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return ClassFiles.fingerprint(List.of(jar));
    }
}
