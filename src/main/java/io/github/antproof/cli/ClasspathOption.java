package io.github.antproof.cli;

import io.github.antproof.experiment.plan.UserCode;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flag by which users bring their own problems and update rules. */
final class ClasspathOption {
    @Option(
            names = "--classpath",
            paramLabel = "JARS",
            description = "Jars or folders with your own problems and update rules.")
    private List<String> values = new ArrayList<>();

    List<Path> entries() {
        return values.stream()
                .flatMap(value -> UserCode.entries(value).stream())
                .toList();
    }

    UserCode code() {
        return UserCode.on(entries());
    }

    /** The flag's value as it would work from any folder. */
    Optional<String> absolute() {
        return entries().stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .reduce((first, second) -> first + File.pathSeparator + second);
    }

    /** The flag as it was given. */
    List<String> words() {
        return values.stream().flatMap(value -> Stream.of("--classpath", value)).toList();
    }
}
