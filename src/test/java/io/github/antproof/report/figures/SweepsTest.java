package io.github.antproof.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.report.Folder;
import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.HeatMap;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures that follow a sweep: of the waits, of their growth, and of a user's claim. */
class SweepsTest {
    @TempDir
    Path folder;

    @Test
    void twoKeysGiveAHeatMapAndSmallMultiplesWithEveryCell() throws IOException {
        Folder tables = new Folder();
        List<String> medians = List.of("90", "80", "70", "60", "10", "12", "40", "30", "");
        for (int cell = 0; cell < medians.size(); cell++) {
            tables.plainCell("s", "label=rho=" + List.of(0.5, 0.1, 0.2).get(cell / 3) + " ants=" + (1 + cell % 3))
                    .row(Schema.LENGTHS, "quantile=0.5", "t_star=" + medians.get(cell))
                    .row(
                            Schema.RANKING,
                            "quantile=0.5",
                            "t_star=" + medians.get(cell),
                            // Nor is the last shown to be slower, but it never got there.
                            "behind_best=" + (cell != 4 && cell != 5 && cell != 8));
        }
        Figure map = figure(tables, "sweep-1");
        Panel half = map.chart().panels().get(0);
        assertThat(map.chart().y().categories()).containsExactly("0.1", "0.2", "0.5");
        assertThat(half.heatMap().orElseThrow().tiles())
                .hasSize(9)
                .contains(
                        new HeatMap.Tile(1, 0, 1, "10"),
                        new HeatMap.Tile(0, 2, 9, "90"),
                        new HeatMap.Tile(2, 1, Double.POSITIVE_INFINITY, "> 1000"));
        assertThat(series(half, "best").points()).containsExactly(Series.Point.of(1, 0));
        assertThat(series(half, "not significantly").points()).containsExactly(Series.Point.of(2, 0));
        assertThat(map.caption())
                .contains("50% success: ρ = 0.1, ants = 2 (t = 10). 1 other cell is not significantly behind.");

        Figure curves = figure(tables, "pstar-1");
        assertThat(curves.chart().panels()).hasSize(3);
        assertThat(curves.cells()).hasSize(9);
    }

    @Test
    void aCellWithNoUseForAKeyStandsUnderEachOfItsValues() throws IOException {
        Folder tables = new Folder()
                .plainCell("s", "label=algorithm=acs q0=0.5", "algorithm=acs")
                .plainCell("s", "label=algorithm=acs q0=0.9", "algorithm=acs")
                .plainCell("s", "label=algorithm=gb");
        assertThat(figure(tables, "sweep-1")
                        .chart()
                        .panels()
                        .get(0)
                        .heatMap()
                        .orElseThrow()
                        .tiles())
                .hasSize(4);
        assertThat(figure(tables, "pstar-1").chart().panels())
                .hasSize(2)
                .allSatisfy(panel ->
                        assertThat(series(panel, "Global-best").points()).isNotEmpty());
    }

    @Test
    void aWaitBeyondTheHorizonIsMarkedThereAndAnOpenIntervalStaysOpen() throws IOException {
        Folder tables = new Folder();
        for (String median : List.of("7", "9", "")) {
            tables.plainCell("s", "label=ants=1" + median)
                    .row(Schema.LENGTHS, "quantile=0.5", "t_star=" + median, "lower=5");
        }
        Figure figure = figure(tables, "sweep-1");
        Panel panel = figure.chart().panels().get(0);
        assertThat(series(panel, "for 50%").points()).contains(new Series.Point(17, 7, 5, Double.POSITIVE_INFINITY));
        assertThat(series(panel, "not reached").points()).containsExactly(Series.Point.of(1, 1000));
        assertThat(figure.chart().render().svg()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void aSweepOverSizeShowsTheFittedPowerWithItsInterval() throws IOException {
        Folder tables = new Folder();
        for (int n : new int[] {2, 4, 8}) {
            tables.plainCell("s", "label=problem=onemax:" + n, "problem=onemax:" + n, "kind=onemax")
                    .row(
                            Schema.SCALING,
                            "series=1",
                            "statistic=median",
                            "size=" + n,
                            "value=" + 10 * n * n,
                            "exponent=2",
                            "lower=1.9",
                            "upper=2.104",
                            "log10_factor=1");
        }
        Figure figure = figure(tables, "scaling-1");
        Panel panel = figure.chart().panels().get(0);
        assertThat(List.of(figure.chart().x().scale(), figure.chart().y().scale()))
                .containsOnly(Axis.Scale.LOG);
        assertThat(series(panel, "onemax: exponent 2.00 [1.90, 2.11]").points()).hasSize(3);
        assertThat(panel.series().get(0).points())
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(10 * point.x() * point.x(), within(1e-9)));
    }

    @Test
    void aUsersClaimIsDrawnAlongTheSweptKeyWithItsViolationsApart() throws IOException {
        Folder tables = new Folder();
        tables.plainCell("s", "label=rho=0.5").claim("mine", "violated", "origin=user", "bound=2", "observed=3");
        tables.plainCell("s", "label=rho=0.1")
                .claim("mine", "holds", "origin=user", "bound=7", "observed=6", "could_fail=false");
        tables.plainCell("s", "label=rho=0.9")
                .claim("mine", "violated", "origin=user", "applies=false", "bound=1", "observed=9");
        Figure figure = figure(tables, "claim-1");
        Panel panel = figure.chart().panels().get(0);
        assertThat(series(panel, "upper bound").points())
                .containsExactly(Series.Point.of(0.1, 7), Series.Point.of(0.5, 2), Series.Point.of(0.9, 1));
        assertThat(series(panel, "observed, violating").points()).containsExactly(Series.Point.of(0.5, 3));
        assertThat(figure.caption())
                .contains(
                        "violated in 1 of 2 cells where it applies",
                        "In 1 cell these runs could not",
                        "ρ = 0.5, with 3 against a bound of 2");
    }

    @Test
    void aUsersClaimOverManyUnrelatedCellsKeepsItsViolationAndItsTinyBounds() throws IOException {
        Folder tables = new Folder();
        for (int cell = 1; cell <= 80; cell++) {
            tables.plainCell("s" + cell)
                    .claim(
                            "mine",
                            cell == 41 ? "violated" : "holds",
                            "origin=user",
                            "relation=>=",
                            "bound=1e-890",
                            "observed=" + (cell == 41 ? "1e-900" : "0.5"));
        }
        Figure figure = UserClaimFigures.of(new Results(tables.writeTo(folder))).get(0);
        assertThat(figure.cells()).hasSize(30).extracting(CellRow::number).contains(41);
        assertThat(series(figure.chart().panels().get(0), "observed, violating").points())
                .extracting(Series.Point::x)
                .containsExactly(-900.0);
        assertThat(figure.chart().render().svg()).contains("Shown: 30 of 80 cells.");
    }

    private Figure figure(Folder tables, String name) throws IOException {
        return Figures.of(new Results(tables.writeTo(folder))).stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Series series(Panel panel, String start) {
        return panel.series().stream()
                .filter(series -> series.name().startsWith(start))
                .findFirst()
                .orElseThrow();
    }
}
