package io.github.antproof.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.antproof.report.Folder;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.print.Markdown;
import io.github.antproof.report.print.MeasurementSheets;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the figures show, before they are drawn; and that odd data can be drawn. */
class FiguresTest {
    @TempDir
    Path folder;

    @Test
    void whereNoRunFindsTheOptimumTheFinalValuesTakeThePlaceOfFlatCurves() throws IOException {
        Folder tables = new Folder();
        for (String algorithm : List.of("mmas", "acs")) {
            int median = algorithm.equals("acs") ? 430 : 440;
            tables.cell(
                            "s",
                            "label=algorithm=" + algorithm,
                            "algorithm=" + algorithm,
                            "optimum=426",
                            "found=0",
                            "mean_best=441")
                    .row(Schema.PSTAR, "t=1000", "p_star=0", "lower=0", "upper=0.9")
                    .row(Schema.WAITS, "best_q25=428", "best_median=" + median, "best_q75=450");
        }
        assertThat(Figures.of(read(tables))).singleElement().satisfies(figure -> {
            assertThat(figure.name()).isEqualTo("costs-1");
            assertThat(figure.caption())
                    .contains("None of the 200 runs", "430, 0.939% above the optimum of 426 (Ant Colony System)");
            assertThat(points(figure)).contains(new Series.Point(440, 0, 428, 450), new Series.Point(430, 1, 428, 450));
        });
    }

    @Test
    void theStaircaseComesFirstAndSetsThePromisesBesideTheMeasuredWait() throws IOException {
        Folder tables = new Folder();
        tables.plainCell("easy", "label=ants=1", "log10_t99_bound=5")
                .plainCell("easy", "label=ants=2", "log10_t99_bound=5");
        tables.plainCell("hard", "log10_t99_bound=890.5", "log10_t99_bound_sharp=40")
                .row(Schema.LENGTHS, "quantile=0.99", "t_star=100");
        Figure figure = Figures.of(read(tables)).get(0);
        assertThat(figure.name()).isEqualTo("pstar-1");
        assertThat(figure.study()).contains("hard");
        assertThat(figure.chart().panels().get(1).series())
                .filteredOn(series -> series.kind() == Series.Kind.LABEL)
                .extracting(Series::name, series -> series.points().get(0).x())
                .containsExactly(
                        tuple("100", 2.0), tuple(Markup.number("1e40"), 40.0), tuple(Markup.number("3.2e890"), 890.5));
        assertThat(figure.chart().render().svg()).doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource({"1, 1e4", "0.39, 1e8"})
    void theAxisEndsSoonAfterTheRiseButShowsAStallForLonger(double height, double end) throws IOException {
        Folder tables = new Folder().cell("s", "iterations=1000000000000000000");
        for (int decade = 0; decade <= 18; decade++) {
            tables.row(Schema.PSTAR, "t=1e" + decade, "p_star=" + (decade < 3 ? 0.1 * decade : height));
        }
        Figure figure = pstar(read(tables)).get(0);
        assertThat(points(figure).mapToDouble(Series.Point::x).max()).hasValue(end);
        assertThat(figure.caption())
                .contains("level from the end of the axis to the horizon, t = " + Markup.number("1e18"))
                .contains(height < 1 ? "only 0.39 since t = 1000" : "0.99 at t ≤ 1000");
    }

    @ParameterizedTest
    @CsvSource({
        "9, takes 9 iterations.",
        "267, takes 267 iterations; the figure shows only its beginning.",
        "'', was not seen to end; the figure shows only its beginning."
    })
    void aTraceSaysWhereItEndsBeforeTheTransitionDoes(String transition, String words) throws IOException {
        Folder tables = new Folder().plainCell("s");
        for (int t = 1; t <= 14; t++) {
            tables.row(
                    Schema.TRACE,
                    "run=1",
                    "t=" + t,
                    "t_star=5",
                    "transition=" + transition,
                    "on_min=1",
                    "on_max=2",
                    "off_min=1",
                    "off_max=3");
        }
        assertThat(Figures.of(read(tables)))
                .filteredOn(figure -> figure.name().equals("trails-1"))
                .singleElement()
                .satisfies(figure -> assertThat(figure.caption()).contains(words));
    }

    @Test
    void anAlgorithmKeepsItsColourAndNoCurvesAreDrawnTwice() throws IOException {
        Folder tables = new Folder();
        for (String cell :
                List.of("one tsp:5:1 acs", "one tsp:5:1 as", "two tsp:6:1 as", "two tsp:6:1 gb", "three tsp:6:1 acs")) {
            String[] words = cell.split(" ", -1);
            tables.plainCell(words[0], "problem=" + words[1], "algorithm=" + words[2], "label=algorithm=" + words[2]);
        }
        List<Figure> curves = Figures.of(read(tables)).stream()
                .filter(figure -> figure.chart().y().equals(Curves.P_STAR))
                .toList();
        assertThat(curves.stream().flatMap(figure -> figure.cells().stream()).map(CellRow::number))
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
        assertThat(curves).hasSize(2);
        for (String name : List.of("Ant Colony System", "Ant System")) {
            assertThat(series(curves.get(0), name).pen())
                    .isEqualTo(series(curves.get(1), name).pen());
        }
        assertThat(series(curves.get(0), "Ant System").pen().rgb())
                .isNotEqualTo(series(curves.get(0), "Ant Colony System").pen().rgb());
    }

    @Test
    void bestSoFarIsTheMedianBetweenItsQuartilesWithAPanelForEachProblem() throws IOException {
        Folder tables = new Folder();
        for (String problem : List.of("problem=a.tsp", "problem=b.tsp")) {
            tables.plainCell("s", "label=" + problem, problem, "optimum=400")
                    .row(Schema.BEST, "t=1", "q25=800", "median=900", "q75=950")
                    .row(Schema.BEST, "t=1000", "q25=405", "median=410", "q75=420");
        }
        Figure figure = BestFigures.of(read(tables)).get(0);
        assertThat(figure.chart().panels()).extracting(Panel::title).containsExactly("a.tsp", "b.tsp");
        assertThat(series(figure, "median").points())
                .containsExactly(new Series.Point(1, 900, 800, 950), new Series.Point(1000, 410, 405, 420));
        assertThat(figure.caption()).contains("410, 2.5% above the optimum of 400 (a.tsp)");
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
        assertThat(names(
                        pstar(read(new Folder().plainCell("s", "engine=exact"))).get(0)))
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
        assertThat(names(pstar(results).get(0))).contains("ρ = 0.1").doesNotContain("Theorem 1 as printed");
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
        List<Panel> panels = pstar(read(tables)).get(0).chart().panels();
        assertThat(panels).extracting(Panel::title).containsExactly("trap:4", "tsp:7:1");
        assertThat(panels)
                .extracting(panel -> panel.series().get(1))
                .allMatch(second ->
                        second.name().equals("ants = 5") && second.pen().number() == 1);
    }

    @Test
    void manyCellsAreThinnedWithAWordAndWithoutLosingTheBestOrAnAlgorithm() throws IOException {
        Folder tables = new Folder();
        for (int ants = 1; ants < 100; ants++) {
            tables.plainCell("s", "label=ants=" + ants)
                    .row(Schema.LENGTHS, "quantile=0.5", "t_star=" + (ants == 47 ? 3 : 20));
        }
        Results results = read(tables.plainCell("t", "algorithm=acs"));
        Figure curves = pstar(results).get(0);
        assertThat(curves.chart().render().svg()).contains(">Shown: 12 of 99 cells.<");
        assertThat(names(curves)).contains("ants = 1", "ants = 47", "ants = 99");
        assertThat(curves.caption()).contains("Left out for lack of room, but in pstar.csv: ants = ", "and 83 more");
        assertThat(names(AlgorithmFigures.of(results).get(0)))
                .contains("Ant Colony System", "Global-best ACO, ants = 47");
    }

    @Test
    void theTrailsCaptionGivesTheTimesOfItsOwnRun() throws IOException {
        assertThat(TrailFigures.of(read(new Folder().plainCell("s").traced()))
                        .get(0)
                        .caption())
                .contains("t* = 5", "takes 6 iterations", " in 42 iterations");
    }

    private static Stream<Series.Point> points(Figure figure) {
        return figure.chart().panels().get(0).series().stream().flatMap(series -> series.points().stream());
    }

    private static List<Figure> pstar(Results results) {
        return PStarFigures.of(results, Set.of());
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
