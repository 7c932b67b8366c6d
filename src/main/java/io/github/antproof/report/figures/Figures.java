package io.github.antproof.report.figures;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every figure of a results folder. */
public final class Figures {
    private Figures() {}

    /** In the order in which to read them. */
    public static List<Figure> of(Results results) {
        List<Figure> algorithms = AlgorithmFigures.of(results);
        Set<CellRow> compared =
                algorithms.stream().flatMap(figure -> figure.cells().stream()).collect(Collectors.toSet());
        return Stream.of(
                        ScalingFigures.of(results),
                        WaitFigures.of(results),
                        BestFigures.of(results),
                        CostFigures.of(results),
                        algorithms,
                        PStarFigures.of(results, compared),
                        UserClaimFigures.of(results),
                        LoosenessFigure.of(results),
                        TrailFigures.of(results),
                        SweepFigures.transition(results),
                        SweepFigures.limit(results))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(figure -> figure.topic() != Curves.topic(results.cells())))
                .toList();
    }
}
