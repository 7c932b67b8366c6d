package io.github.antproof.report.figures;

import static io.github.antproof.report.figures.SweepsTest.series;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.figures.SlackFigure.Role;
import io.github.antproof.report.figures.SlackFigure.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlackFigureTest {
    @TempDir
    Path folder;

    @Test
    void eachParameterThatVariesHasAPanelOnItsOwnScale() {
        List<Panel> panels = SlackFigure.chart("mine", trials()).orElseThrow().panels();
        assertThat(panels)
                .extracting(panel -> panel.x().orElseThrow())
                .containsExactly(new Axis("n", Axis.Scale.LINEAR), new Axis("ρ", Axis.Scale.LOG));
        assertThat(series(panels.get(1), "counterexample").points()).containsExactly(Series.Point.of(0.9, -0.5));
        assertThat(series(panels.get(0), "slack ∞").points())
                .singleElement()
                .matches(point -> point.y() > 5 && Double.isFinite(point.y()));
    }

    @Test
    void manyTrialsMakeASmallFileThatKeepsTheLeastSlack() throws IOException {
        assertThat(SlackFigure.write("mine", trials(), folder.resolve("new/slack")))
                .isEmpty();
        assertThat(Files.size(folder.resolve("new/slack.svg"))).isBetween(1_000L, 30_000L);
        assertThat(folder.resolve("new/slack.pdf")).isNotEmptyFile();
        Panel sizes = SlackFigure.chart("mine", trials()).orElseThrow().panels().get(0);
        assertThat(series(sizes, "within").points()).contains(Series.Point.of(4, 0));
    }

    @Test
    void nothingIsWrittenWhereNothingVaries() throws IOException {
        assertThat(SlackFigure.write("mine", trials().subList(0, 1), folder.resolve("slack")))
                .isEmpty();
        assertThat(SlackFigure.write("mine", List.of(), folder.resolve("slack")))
                .isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    private static List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            trials.add(trial(4 + i % 4, 0.001 + i % 97 / 110.0, i / 1000.0, Role.TRIED));
        }
        trials.add(trial(5, 0.9, -0.5, Role.COUNTEREXAMPLE));
        trials.add(trial(6, 0.1, Double.POSITIVE_INFINITY, Role.TRIED));
        trials.add(trial(99, 0.1, Double.NaN, Role.TRIED));
        return trials;
    }

    private static Trial trial(double n, double rho, double slack, Role role) {
        return new Trial(new TreeMap<>(Map.of("alpha", 1.0, "n", n, "rho", rho)), slack, role);
    }
}
