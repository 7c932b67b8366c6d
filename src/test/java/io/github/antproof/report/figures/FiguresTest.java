package io.github.antproof.report.figures;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.Folder;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.print.Markdown;
import io.github.antproof.report.print.MeasurementSheets;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the figures show, before they are drawn; and that odd data can be drawn. */
class FiguresTest {
    @TempDir
    Path folder;

    @Test
    void aFigureNeedsItsData() throws IOException {
        Results results = read(new Folder()
                .cell("no floor", "tau_ratio=")
                .row(Schema.PSTAR, "t=1", "p_star=0", "lower=0", "upper=0.05"));
        assertThat(PStarFigures.of(results))
                .singleElement()
                .satisfies(figure -> assertThat(names(figure)).containsExactly("sampled, with its band"));
        assertThat(List.of(
                        LoosenessFigure.of(results),
                        TrailFigures.of(results),
                        AlgorithmFigures.of(results),
                        SweepFigures.transition(results),
                        SweepFigures.limit(results)))
                .allMatch(List::isEmpty);
    }

    @Test
    void loosenessIsMeasuredFromTheExactCurveAndSkipsAProbabilityOfZero() throws IOException {
        Folder tables = new Folder()
                .cell("s")
                .row(Schema.PSTAR, "t=1", "p_star=0", "log10_bound=-890")
                .row(Schema.PSTAR, "t=10", "p_star=0", "exact=1e-400", "log10_bound=-889")
                .row(Schema.PSTAR, "t=1000000000000000000", "p_star=0.01", "log10_bound=-872");
        Figure figure = LoosenessFigure.of(read(tables)).get(0);
        assertThat(series(figure, "s").points()).containsExactly(Series.Point.of(10, 489), Series.Point.of(1e18, 870));
        assertThat(figure.chart().render().svg()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void exactCellIsNotCalledSampled() throws IOException {
        assertThat(names(PStarFigures.of(read(new Folder().plainCell("s", "engine=exact")))
                        .get(0)))
                .containsExactly("exact", "sharp bound", "Theorem 1 as printed");
    }

    @Test
    void trailsKeepSingleIterationsApartAfterAnAstronomicalWait() throws IOException {
        Figure figure = TrailFigures.of(
                        read(new Folder().plainCell("s").measured(9).traced(100_000_000_000_000_003L)))
                .get(0);
        assertThat(figure.chart().panels().get(0).series().get(0).points())
                .extracting(Series.Point::x)
                .startsWith(-4.0, -3.0, -2.0, -1.0, 0.0, 1.0);
        assertThat(series(figure, "Theorem 2").points().get(0).x()).isEqualTo(9);
        assertThat(series(figure, "Proposition 4").points().get(0).x()).isEqualTo(44);
    }

    @Test
    void maxMinBoundsCountFromTheSwitchToTheBestSoFar() throws IOException {
        Figure figure = TrailFigures.of(read(new Folder()
                        .plainCell("s", "global_best_from=25")
                        .measured(9)
                        .traced(5)))
                .get(0);
        assertThat(series(figure, "Theorem 2").points().get(0).x()).isEqualTo(25 - 5 + 9);
    }

    @Test
    void aSweepJoinsOnlyCellsThatDifferInNothingElse() throws IOException {
        Folder tables = new Folder();
        tables.plainCell("s", "label=ants=1 rho=0.5", "rho=0.5")
                .measured(1)
                .plainCell("s", "label=ants=1 rho=0.1")
                .measured(9);
        tables.plainCell("s", "label=ants=5 rho=0.2", "rho=0.2")
                .measured(4)
                .plainCell("t", "label=ants=1 rho=0.2", "rho=0.2")
                .measured(4);
        Figure figure = SweepFigures.transition(read(tables)).get(0);
        assertThat(figure.chart().panels()).extracting(Panel::title).containsExactly("s: trap:4, ants = 1");
        assertThat(series(figure, "Theorem 2").points())
                .containsExactly(Series.Point.of(0.1, 9), Series.Point.of(0.5, 1));
    }

    @Test
    void noBoundPassesForAPromiseWhereItsClaimDoesNotApply() throws IOException {
        Folder tables = new Folder();
        for (String rho : List.of("rho=0.1", "rho=0.5")) {
            tables.plainCell("s", "label=" + rho, rho)
                    .claim("theorem-1", "holds", "applies=false")
                    .claim("theorem-2", "holds", "applies=false");
            tables.row(Schema.TRANSITION, "transition_median=1", "transition_bound=9", "floor_time_bound=44")
                    .traced();
        }
        Results results = read(tables);
        assertThat(names(PStarFigures.of(results).get(0))).contains("ρ = 0.1").doesNotContain("Theorem 1 as printed");
        assertThat(names(TrailFigures.of(results).get(0)))
                .anyMatch(name -> name.matches("Theorem 2.* \\(hypotheses not met\\)"));
        assertThat(names(TrailFigures.of(results).get(0)))
                .anyMatch(name -> name.matches("Proposition 4.* \\(hypotheses not checked\\)"));
        assertThat(Markdown.of(new MeasurementSheets(results).measurements().get(2)))
                .contains("| transition | 1 | (9) |");
        assertThat(SweepFigures.transition(results)
                        .get(0)
                        .chart()
                        .panels()
                        .get(0)
                        .title())
                .endsWith("hypotheses not met");
    }

    @Test
    void aSettingKeepsItsPenFromOneProblemsPanelToTheNext() throws IOException {
        Folder tables = new Folder();
        for (String problem : List.of("problem=trap:4", "problem=tsp:7:1")) {
            tables.plainCell("s", "label=" + problem + " ants=1", problem)
                    .plainCell("s", "label=" + problem + " ants=5", problem);
        }
        List<Panel> panels = PStarFigures.of(read(tables)).get(0).chart().panels();
        assertThat(panels).extracting(Panel::title).containsExactly("s: trap:4", "s: tsp:7:1");
        assertThat(panels)
                .extracting(panel -> panel.series().get(1))
                .allMatch(second ->
                        second.name().equals("ants = 5") && second.pen().number() == 1);
    }

    @Test
    void manyCellsAreThinnedWithAWordAndWithoutLosingAnAlgorithm() throws IOException {
        Folder tables = new Folder();
        for (int ants = 1; ants < 500; ants++) {
            tables.plainCell("s", "label=ants=" + ants);
        }
        Results results = read(tables.plainCell("s", "label=ants=500", "algorithm=acs"));
        Figure curves = PStarFigures.of(results).get(0);
        assertThat(curves.chart().render().svg()).contains(">Shown: 8 of 500 cells.<");
        assertThat(names(curves)).contains("ants = 1", "ants = 500");
        assertThat(names(AlgorithmFigures.of(results).get(0)))
                .hasSize(Pen.DISTINCT)
                .contains("acs (ants = 500)");
    }

    private Results read(Folder tables) throws IOException {
        return new Results(tables.writeTo(folder));
    }

    private static List<String> names(Figure figure) {
        return figure.chart().panels().get(0).series().stream()
                .map(Series::name)
                .toList();
    }

    private static Series series(Figure figure, String start) {
        return figure.chart().panels().get(0).series().stream()
                .filter(series -> series.name().startsWith(start))
                .findFirst()
                .orElseThrow();
    }
}
