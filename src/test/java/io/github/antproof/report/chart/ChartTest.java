package io.github.antproof.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
    private static final Axis TIME = new Axis("t", Axis.Scale.LOG);
    private static final Axis CHANCE = new Axis("P", Axis.Scale.PROBABILITY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PROBABILITY   | 0     | 1    | 6 | 0 0.2 0.4 0.6 0.8 1
            LINEAR        | -12   | 55   | 4 | 0 20 40
            LOG           | 0.02  | 0.5  | 6 | 0.02 0.05 0.1 0.2 0.5
            LOG           | 4     | 7    | 4 | 4 5 6 7
            LOG           | 1     | 1e18 | 4 | 1 10^5 10^10 10^15
            LOG           | 1e-300| 1    | 4 | 10^−300 10^−200 10^−100 1
            LOG_FROM_ZERO | 0     | 100  | 6 | 0 1 3 10 30 100
            LOG_FROM_ZERO | -10   | 100  | 7 | −10 −1 0 1 10 100
            LINEAR        | 2e4   | 4e4  | 3 | 20,000 30,000 40,000
            DECADES       | 0     | 890  | 5 | 1 10^200 10^400 10^600 10^800
            """)
    void labelsRoundValues(Axis.Scale scale, double from, double to, int room, String labels) {
        Axis axis = new Axis("", scale);
        assertThat(Ticks.of(axis, axis.place(from) - 0.01, axis.place(to) + 0.01, room))
                .extracting(tick ->
                        Markup.runs(tick.label()).stream().map(Markup.Run::text).collect(Collectors.joining("^")))
                .containsExactly(labels.split(" "));
    }

    @Test
    void pointsLandOnTheGridLinesOfTheirValues() {
        Drawing drawing = draw(Series.line(
                "", Pen.RED, List.of(Series.Point.of(1, 0), Series.Point.of(100, 0.6), Series.Point.of(1000, 1))));
        List<Drawing.Step> curve = outlines(drawing, Pen.RED).get(0).steps();
        Drawing.Text across = text(drawing, "100");
        Drawing.Text up = text(drawing, "0.6");
        assertThat(curve.get(1).coordinates().get(0))
                .isCloseTo(across.x() + Typeface.width("100", across.size()) / 2, within(1.0));
        assertThat(curve.get(1).coordinates().get(1)).isCloseTo(up.y() - up.size() / 3, within(1.0));
    }

    @Test
    void aLonePointGetsAMarkerAndAPointOffTheScaleIsLeftOut() {
        Drawing drawing = draw(Series.line("", Pen.RED, List.of(Series.Point.of(0, 0.1), Series.Point.of(7, 0.5))));
        assertThat(outlines(drawing, Pen.RED))
                .filteredOn(outline -> outline.stroke() == null)
                .hasSize(1);
    }

    @Test
    void legendLiesBelowTheAxesAndInsideThePictureHoweverLongItsNames() {
        Drawing drawing = draw(Series.line(
                "start" + "W蟻".repeat(300) + "end", Pen.RED, List.of(Series.Point.of(1, 0), Series.Point.of(9, 1))));
        Drawing.Text name = text(drawing, "start.*….*end");
        assertThat(name.y()).isBetween(text(drawing, "t").y() + name.size(), drawing.height());
        assertThat(name.x()).isBetween(0.0, drawing.width() - Typeface.width(name.markup(), name.size()));
    }

    @Test
    void aCharacterThatTheFontLacksCostsOnlyItself() throws IOException {
        Chart.Rendering chart = new Chart("", TIME, CHANCE, List.of(new Panel("ant 蟻", List.of())), "").render();
        assertThat(chart.svg()).contains(">ant 蟻<");
        try (var pdf = Loader.loadPDF(chart.pdf())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("ant ?");
        }
    }

    @Test
    void shorteningKeepsBothEndsAndTheirSubscripts() {
        assertThat(Markup.shortened("a very long name, τ" + Markup.sub("max"), 9))
                .isEqualTo("a ve…τ" + Markup.sub("max"));
    }

    @Test
    void thinningKeepsACurveWithinItsToleranceInFarFewerPoints() {
        List<Drawing.Step> curve = IntStream.range(0, 2000)
                .mapToObj(i -> new Drawing.Step(i == 0 ? 'M' : 'L', List.of(i / 5.0, 50 * StrictMath.sin(i / 200.0))))
                .toList();
        List<Drawing.Step> thin = Polyline.thinned(curve);
        assertThat(thin).hasSizeLessThan(100).startsWith(curve.get(0)).endsWith(curve.get(1999));
        assertThat(curve)
                .allMatch(point -> IntStream.range(1, thin.size())
                        .anyMatch(i -> Line2D.ptSegDist(
                                        thin.get(i - 1).x(),
                                        thin.get(i - 1).y(),
                                        thin.get(i).x(),
                                        thin.get(i).y(),
                                        point.x(),
                                        point.y())
                                <= Polyline.TOLERANCE));
    }

    @Test
    void relativeStepsStartAgainFromWhereAClosedShapeBegan() {
        assertThat(SvgPath.of(List.of(
                        new Drawing.Step('M', List.of(10.5, 20.0)),
                        new Drawing.Step('L', List.of(10.55, 20.0)),
                        new Drawing.Step('L', List.of(12.0, 19.5)),
                        new Drawing.Step('Z', List.of()),
                        new Drawing.Step('M', List.of(11.0, 21.0)),
                        new Drawing.Step('L', List.of(11.0, 1.0)))))
                .isEqualTo("m10.5 20h.05l1.45-.5zm.5 1v-20");
    }

    @Test
    void eachTileLiesUnderItsTextAndIsDarkerTheLargerItsShade() {
        HeatMap map =
                new HeatMap(TIME, List.of(new HeatMap.Tile(0, 0, 1, "light"), new HeatMap.Tile(1, 1, 100, "dark")));
        Axis two = Axis.of("", List.of("a", "b"));
        Drawing drawing = ChartLayout.draw(new Chart("", two, two, List.of(new Panel("", List.of()).over(map)), ""));
        assertThat(text(drawing, "light").y()).isLessThan(text(drawing, "dark").y());
        Map.of("light", 0, "dark", 1).forEach((name, share) -> {
            Drawing.Outline tile = marks(drawing, Drawing.Outline.class)
                    .filter(outline -> outline.colour().equals(new Color(Ramp.TILES.rgb(share))))
                    .findFirst()
                    .orElseThrow();
            Rectangle2D box = new Rectangle2D.Double(
                    tile.steps().get(0).x(), tile.steps().get(0).y(), 0, 0);
            box.add(tile.steps().get(2).x(), tile.steps().get(2).y());
            assertThat(box.contains(text(drawing, name).x(), text(drawing, name).y()))
                    .as(name)
                    .isTrue();
        });
    }

    @Test
    void aUsersTextCannotPassForMarkup() {
        assertThat(Markup.runs(Markup.plain("a" + Markup.sup("b") + "\nc")))
                .containsExactly(new Markup.Run("a b  c", Markup.Level.BASE));
    }

    private static Drawing draw(Series series) {
        return ChartLayout.draw(new Chart("", TIME, CHANCE, List.of(new Panel("", List.of(series))), ""));
    }

    private static List<Drawing.Outline> outlines(Drawing drawing, Pen pen) {
        return marks(drawing, Drawing.Outline.class)
                .filter(outline -> outline.colour().equals(Ink.colour(pen)))
                .toList();
    }

    private static Drawing.Text text(Drawing drawing, String pattern) {
        return marks(drawing, Drawing.Text.class)
                .filter(text -> text.markup().matches(pattern))
                .findFirst()
                .orElseThrow();
    }

    private static <T> Stream<T> marks(Drawing drawing, Class<T> kind) {
        return drawing.marks().stream().filter(kind::isInstance).map(kind::cast);
    }
}
