package io.github.antproof.report.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.cli.Cli;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.read.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StillsTest {
    @TempDir
    private static Path folder;

    /** The first run is trapped, so its trails have settled on the complement of s* long before t*. */
    @BeforeAll
    static void run() throws IOException {
        Path file = Files.writeString(folder.resolve("experiment.toml"), """
                runs = 1
                ants = 1
                rho = 0.2
                deposit = "constant"

                [[study]]
                name = "trapped"
                problem = "trap:4"
                initial = "0 0 0 0"
                engine = "skip"
                tau_ratio = 100
                iterations = 1000000000000

                [[study]]
                name = "large"
                problem = "onemax:101"
                local_search = true
                iterations = 5
                """);
        assertThat(Cli.run("run", file, "--out", folder.resolve("out")).status())
                .isZero();
    }

    @Test
    void theCaptionHasTheTrailsOfTheRecurrence() {
        Map<String, String> run = Cli.rows(folder.resolve("out/runs.csv")).get(0);
        List<Still> stills = Stills.of(new Results(folder.resolve("out")));
        assertThat(stills).singleElement().extracting(Still::arguments).isEqualTo("--cell 1 --run 1");
        // After t' iterations s* has risen from 0.05 to 5 - 4.95 * 0.8^t', and the rest have fallen to 5 * 0.8^t'.
        assertThat(run.get("transition")).isEqualTo("3");
        assertThat(stills.get(0).caption().replace(",", ""))
                .contains("t* = " + run.get("t_star") + " begins", "has cost 2 and uses none of the 4 trails")
                .contains("in iteration " + (Long.parseLong(run.get("t_star")) + 8))
                .contains("on s* is 4.17 and the strongest of all others 0.839.");
    }

    @Test
    void theWideLinesChangeSides() {
        Document svg =
                Jsoup.parse(Stills.of(new Results(folder.resolve("out"))).get(0).svg(), Parser.xmlParser());
        // A line's width is 0.5 + 15.5 * tau / 5.
        assertThat(widths(svg, SceneSvg.ON)).containsExactly("0.7", "13.4");
        assertThat(widths(svg, SceneSvg.OFF)).containsExactly("16", "3.1");
    }

    @Test
    void aFolderWithoutTheTableHasNoStillAndADamagedOneIsRefused(@TempDir Path copy) throws IOException {
        for (String table : List.of("cells.csv", "claims.csv")) {
            Files.copy(folder.resolve("out").resolve(table), copy.resolve(table));
        }
        assertThat(Stills.of(new Results(copy))).isEmpty();
        Files.writeString(
                copy.resolve("stills.csv"),
                Files.readString(folder.resolve("out/stills.csv")).replace("heads", "hats"));
        assertThatThrownBy(() -> Stills.of(new Results(copy)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("stills.csv:2", "trails");
    }

    private static List<String> widths(Document svg, String colour) {
        return svg.select("g path[stroke='" + colour + "']").eachAttr("stroke-width").stream()
                .distinct()
                .toList();
    }
}
