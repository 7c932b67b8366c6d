package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher, with an mvn that writes the jar in two steps and a java that prints the jar it is given. What a real JVM
 * does with an archive is in .ci/check-package.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String FIRST_HALF = "echo >>builds; printf first >target/antproof.jar";
    private static final String SECOND_HALF = "printf ' second' >>target/antproof.jar";

    private static final String USES_ARCHIVE = "-XX:SharedArchiveFile=";

    /** Prints its arguments, or else makes the archive that it is asked for. */
    private static final String ARCHIVING_JAVA = """
            case $* in
            *-Xshare:dump*) echo >>"$JAVA_HOME/dumps"; echo classes >made; exit 0 ;;
            *) echo "$*" ;;
            esac
            """;

    private final Map<String, String> environment = new HashMap<>();
    private Path home;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        home = Files.createDirectories(folder.resolve("with space/bin")).getParent();
        Files.copy(Path.of("antproof"), home.resolve("antproof"));
        Files.writeString(home.resolve("pom.xml"), "");
        tool("java", "while [ \"$1\" != -jar ]; do shift; done; cat \"$2\"");
    }

    @Test
    void jobsThatStartDuringABuildWaitForIt() throws Exception {
        tool("mvn", FIRST_HALF + "; sleep 0.5; " + SECOND_HALF);
        List<Process> jobs = new ArrayList<>(List.of(launch(), launch()));
        while (!Files.exists(home.resolve("target/antproof.jar")) && jobs.get(0).isAlive()) {
            Thread.sleep(5);
        }
        jobs.add(launch());
        for (Process job : jobs) {
            assertThat(output(job)).isEqualTo("first second");
        }
        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);
    }

    @Test
    void theJarOfABuildThatDiedIsNotRun() throws Exception {
        tool("mvn", FIRST_HALF + "; exit 137");
        assertThat(launch().waitFor()).isEqualTo(Main.BAD_INPUT);
        tool("mvn", FIRST_HALF + "; " + SECOND_HALF);
        assertThat(output(launch())).isEqualTo("first second");
    }

    @Test
    void aStaleJarIsBuiltAgainWithoutChangingTheOneInUse() throws Exception {
        tool("mvn", FIRST_HALF + "; " + SECOND_HALF);
        Path jar = Files.createDirectory(home.resolve("target")).resolve("antproof.jar");
        Path inUse = Files.createLink(home.resolve("in-use"), Files.writeString(jar, "old"));
        assertThat(output(launch())).isEqualTo("old");

        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        assertThat(output(launch())).isEqualTo("first second");
        assertThat(inUse).hasContent("old");
    }

    @Test
    void jobsThatStartTogetherShareOneArchive() throws Exception {
        tool("mvn", FIRST_HALF);
        tool("java", ARCHIVING_JAVA);
        for (Process job : List.of(launch(), launch(), launch())) {
            assertThat(output(job)).contains(USES_ARCHIVE).hasLineCount(1);
        }
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);
    }

    @Test
    void anotherJdkGetsItsOwnArchiveAndAnotherJarReplacesThemAll() throws Exception {
        tool("mvn", FIRST_HALF);
        tool("java", ARCHIVING_JAVA);
        String first = output(launch());
        tool("java", ARCHIVING_JAVA + "# another build");
        String second = output(launch());
        assertThat(second).contains(USES_ARCHIVE).isNotEqualTo(first);
        assertThat(home.resolve("target/class-data").toFile().list()).hasSize(2);

        Path jar = home.resolve("target/antproof.jar");
        Files.setLastModifiedTime(
                jar, FileTime.from(Files.getLastModifiedTime(jar).toInstant().plusSeconds(3600)));
        assertThat(output(launch())).contains(USES_ARCHIVE).isNotEqualTo(second);
        output(launch());
        assertThat(home.resolve("target/class-data").toFile().list()).hasSize(1);
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(3);
    }

    @Test
    void aJvmThatCannotMakeAnArchiveIsAskedOnceAndNothingIsSaid() throws Exception {
        tool("mvn", FIRST_HALF);
        tool("java", ARCHIVING_JAVA.replace("exit 0", "echo broken >&2; exit 1"));
        Process first = launch();
        assertThat(output(first)).endsWith("--version\n").doesNotContain(USES_ARCHIVE);
        assertThat(first.getErrorStream()).hasContent("antproof: building target/antproof.jar");
        assertThat(output(launch())).doesNotContain(USES_ARCHIVE);
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);
    }

    @Test
    void theUsersOwnCollectorAndArchiveFlagsMeetNoneOfOurs() throws Exception {
        tool("mvn", FIRST_HALF);
        tool("java", ARCHIVING_JAVA);
        environment.put("JAVA_OPTS", "-XX:+UseG1GC -Xshare:off");
        assertThat(output(launch())).contains("-XX:+UseG1GC -Xshare:off").doesNotContain("SerialGC", USES_ARCHIVE);
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.writeString(home.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Process launch() throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", home.resolve("antproof").toString(), "--version");
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        builder.environment().put("JAVA_HOME", home.toString());
        builder.environment().put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return builder.start();
    }

    private static String output(Process job) throws IOException {
        return new String(job.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
