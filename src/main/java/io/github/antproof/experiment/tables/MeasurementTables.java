package io.github.antproof.experiment.tables;

import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.LimitSample;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.claims.evidence.Spans;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** pstar.csv, transition.csv and limit.csv: the three measurements beside their bounds. */
final class MeasurementTables {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private record Checkpoint(JudgedCell cell, Curve.Point point) {
        double log10Bound(Curve.Bound bound) {
            return Numbers.log10OfLn(cell.evidence().curve().lnBound(point.t(), bound));
        }

        double exact(Function<ExactCurve.Point, Double> part) {
            return point.exact().map(part).orElse(NONE);
        }
    }

    private MeasurementTables() {}

    static void writePStar(List<JudgedCell> cells, TableSink sink) throws IOException {
        List<Checkpoint> rows = cells.stream()
                .flatMap(cell -> cell.evidence().curve().points().stream().map(point -> new Checkpoint(cell, point)))
                .toList();
        new TableColumns<Checkpoint>("pstar", row -> row.cell.planned())
                .whole("t", row -> row.point.t())
                .real("p_star", row -> row.point.value())
                .interval("", row -> Optional.of(row.point.band()))
                .real("log10_bound", row -> row.log10Bound(Curve.Bound.PRINTED))
                .real("log10_bound_sharp", row -> row.log10Bound(Curve.Bound.SHARP))
                .wholeIfAny("found", row -> row.point.found())
                .real("exact", row -> row.exact(ExactCurve.Point::value))
                .real("exact_lower", row -> row.exact(ExactCurve.Point::lower))
                .real("exact_upper", row -> row.exact(ExactCurve.Point::upper))
                .write(rows, sink);
    }

    static void writeTransition(List<JudgedCell> cells, TableSink sink) throws IOException {
        TableColumns<JudgedCell> sheet = new TableColumns<>("transition", JudgedCell::planned)
                .whole("measured", cell -> cell.evidence().transition().measured());
        spans(sheet, "transition", Evidence::transition)
                .real("transition_bound", cell -> bounds(cell).transition())
                .real("transition_bound_sharp", cell -> bounds(cell).transitionSharp());
        spans(sheet, "floor_time", Evidence::floorTime)
                .real("floor_time_bound", cell -> bounds(cell).floorTime())
                .real("floor_time_bound_corrected", cell -> bounds(cell).floorTimeCorrected());
        spans(sheet, "heuristic_transition", Evidence::heuristicTransition)
                .real("heuristic_transition_bound", cell -> bounds(cell).heuristic())
                .real(
                        "heuristic_transition_bound_corrected",
                        cell -> bounds(cell).heuristicCorrected())
                .write(cells, sink);
    }

    private static SpanBounds bounds(JudgedCell cell) {
        return SpanBounds.of(cell.planned().setup());
    }

    private static TableColumns<JudgedCell> spans(
            TableColumns<JudgedCell> sheet, String name, Function<Evidence, Spans> kind) {
        Function<JudgedCell, Spans> spans = kind.compose(JudgedCell::evidence);
        return sheet.realIfAny(name + "_median", spans.andThen(Spans::median))
                .realIfAny(name + "_max", spans.andThen(Spans::maximum))
                .wholeIfAny(
                        name + "_unfinished",
                        spans.andThen(
                                all -> all.measured() == 0 ? OptionalLong.empty() : OptionalLong.of(all.unfinished())));
    }

    static void writeLimit(List<JudgedCell> cells, TableSink sink) throws IOException {
        Function<JudgedCell, LimitSample> limit = cell -> cell.evidence().limit();
        new TableColumns<>("limit", JudgedCell::planned)
                .realIfAny("sampled", limit.andThen(LimitSample::sampled))
                .interval("", cell -> limit.apply(cell).interval(cell.evidence().error()))
                .raw(
                        "exact",
                        cell -> limit.apply(cell).lnExact().stream()
                                .mapToObj(Numbers::textOfLn)
                                .findFirst()
                                .orElse(""))
                .raw("bound", cell -> Numbers.textOfLn(limit.apply(cell).lnBound()))
                .real("log10_bound", cell -> Numbers.log10OfLn(limit.apply(cell).lnBound()))
                .text("method", limit.andThen(LimitSample::method))
                .whole("ants", cell -> limit.apply(cell).ants())
                .realIfAny("overall", limit.andThen(LimitSample::overall))
                .interval(
                        "overall_",
                        cell -> limit.apply(cell)
                                .overallInterval(cell.evidence().error()))
                .write(cells, sink);
    }
}
