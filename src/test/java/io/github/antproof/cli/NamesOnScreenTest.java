package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the commands name studies, trails and experiments. */
class NamesOnScreenTest {
    private static final String AWKWARD = """
            runs = 1
            iterations = 2
            problem = "trap:2"
            [[study]]
            name = "a"
            [[study]]
            name = "red\\u001b[31m and\\nlonger than any fixed column"
            """;

    private Workspace space;

    @BeforeEach
    void open(@TempDir Path folder) {
        space = new Workspace(folder);
    }

    @Test
    void aDryRunKeepsItsColumnsWhateverTheNames() throws IOException {
        List<String> lines =
                space.run(AWKWARD, "out", "--dry-run").done().out().lines().toList();
        assertThat(lines).hasSize(6);
        int column = lines.get(0).indexOf("problem");
        assertThat(List.of(lines.get(2), lines.get(4))).allMatch(line -> line.startsWith("trap:2", column));
        assertThat(lines.get(3)).contains("red [31m and longer");
    }

    @Test
    void replayPrintsNoControlCharacterOfAName() throws IOException {
        space.run(AWKWARD, "out").done();
        assertThat(replay(2)).startsWith("cell 2 (red [31m and longer than any fixed column)");
    }

    @ParameterizedTest
    @CsvSource({
        "trap:2, 1=0 1=1 2=0 2=1",
        "qap:3:1, 1=1 1=2 1=3 2=1 2=2 2=3 3=1 3=2 3=3",
        "atsp:3:1, 1-2 1-3 2-1 2-3 3-1 3-2",
        "knapsack:3:1, 1 2 3"
    })
    void replayNamesTrailsAsTheProblemDoes(String problem, String names) throws IOException {
        space.run("runs = 1\niterations = 2\n[[study]]\nproblem = \"" + problem + "\"", "out")
                .done();
        assertThat(replay(1).replaceAll("\\*|:\\S+", "").replaceAll("\\R {10}", " "))
                .contains(" " + names + System.lineSeparator());
    }

    @Test
    void anUnknownExperimentGetsTheOneThatWasMeantOrElseTheListOfAll() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("experiments"))) {
            String shipped = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".toml"))
                    .map(name -> name.replace(".toml", ""))
                    .sorted()
                    .collect(Collectors.joining(", "));
            Workspace.antproof("run", "papr").refused("papr: no such file", "`paper`?");
            Workspace.antproof("run", "thesis")
                    .refused("thesis: no such file", ": " + shipped + System.lineSeparator());
        }
    }

    @Test
    void replayCommandsCarryTheClassPath() throws IOException {
        Path classes = Files.createDirectory(space.path("classes"));
        Path relative = Path.of("").toAbsolutePath().relativize(classes);
        String misprint = "problem = 'atsp:5:1'\nruns = 20\ntau_ratio = 100\ntau_0 = 1000";
        String flags = "--classpath " + relative.toAbsolutePath() + " --cell 1 --run ";
        assertThat(space.run(misprint, "out", "--classpath", relative)
                        .done()
                        .out()
                        .replaceAll("\\\\\\R +", ""))
                .contains(flags);
        Workspace.antproof("report", space.path("out")).done();
        assertThat(space.path("out/report.html")).content().contains("antproof replay . " + flags);
    }

    private String replay(int cell) {
        return Workspace.antproof("replay", space.path("out"), "--cell", cell, "--run", 1)
                .done()
                .out();
    }
}
