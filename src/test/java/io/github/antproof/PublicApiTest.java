package io.github.antproof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A released type or signature may never change or move. New lines in the list may only add to the API. */
class PublicApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/public-api.txt");

    /** By name, so that an editor that moves a type cannot move it here too. */
    private static final List<String> TYPES = List.of(
            "experiment.Experiment",
            "experiment.CellResult",
            "claims.Verdict",
            "problem.Problem",
            "problem.TrailsOn",
            "problem.BadInputException",
            "colony.UpdateRule",
            "colony.Iteration",
            "colony.Ant",
            "colony.Trails",
            "colony.Trail",
            "cli.Main");

    @Test
    void theApiIsAsReleased() throws IOException, ClassNotFoundException {
        List<String> signatures = new ArrayList<>();
        for (String name : TYPES) {
            signatures(Class.forName("io.github.antproof." + name)).forEach(signatures::add);
        }
        assertThat(signatures).containsExactlyInAnyOrderElementsOf(Files.readAllLines(RELEASED));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> code = Stream.<Executable[]>of(type.getDeclaredMethods(), type.getConstructors())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()))
                .map(Executable::toGenericString);
        Stream<String> fields = Arrays.stream(type.getFields()).map(Field::toGenericString);
        return Stream.concat(Stream.of(type.toGenericString()), Stream.concat(code, fields));
    }
}
