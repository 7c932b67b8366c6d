package io.github.antproof.report.figures;

import io.github.antproof.report.read.Results;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every figure of a results folder. */
public final class Figures {
    private Figures() {}

    /** In the order in which to read them. */
    public static List<Figure> of(Results results) {
        return Stream.<Function<Results, List<Figure>>>of(
                        AlgorithmFigures::of,
                        PStarFigures::of,
                        LoosenessFigure::of,
                        TrailFigures::of,
                        SweepFigures::transition,
                        SweepFigures::limit)
                .flatMap(kind -> kind.apply(results).stream())
                .toList();
    }
}
