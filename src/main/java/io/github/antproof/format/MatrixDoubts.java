package io.github.antproof.format;

import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What makes a well-formed distance matrix suspect. */
final class MatrixDoubts {
    private static final double ROUNDING_NOISE = 0.01;

    private MatrixDoubts() {}

    static List<String> of(double[][] distances) {
        return Stream.of(noEdge(distances), nearlySymmetric(distances))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A power of ten that is longer than any tour along the finite distances. */
    static double longerThanAnyTour(double[][] distances) {
        double longest = Arrays.stream(distances)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        BigDecimal bound = Numbers.decimal(longest).multiply(BigDecimal.valueOf(distances.length));
        return BigDecimal.ONE
                .scaleByPowerOfTen(bound.precision() - bound.scale())
                .doubleValue();
    }

    private static Optional<String> noEdge(double[][] distances) {
        for (int from = 0; from < distances.length; from++) {
            for (int to = 0; to < distances.length; to++) {
                double distance = distances[from][to];
                if (from != to && (distance == 0 || distance == -1)) {
                    return Optional.of("the " + Numbers.text(distance) + " from city " + (from + 1) + " to " + (to + 1)
                            + " is read as a distance, but may mean no edge; for that, write one longer than any tour,"
                            + " such as " + Numbers.text(longerThanAnyTour(distances)));
                }
            }
        }
        return Optional.empty();
    }

    /** Either all differences are small, or there is just one, as from a slip in typing. */
    private static Optional<String> nearlySymmetric(double[][] distances) {
        String example = "";
        int differing = 0;
        boolean small = true;
        for (int from = 0; from < distances.length; from++) {
            for (int to = from + 1; to < distances.length; to++) {
                double there = distances[from][to];
                double back = distances[to][from];
                if (there != back && differing++ == 0) {
                    example = "city " + (from + 1) + " to " + (to + 1) + " is " + Numbers.text(there)
                            + " and the way back " + Numbers.text(back);
                }
                small &= Math.abs(there - back) <= ROUNDING_NOISE * Math.abs(there);
            }
        }
        return differing > 0 && (small || (differing == 1 && distances.length > 3))
                ? Optional.of("the matrix is nearly symmetric, but " + example
                        + ", so it is read as an ATSP; for a TSP, round both alike or give one triangle")
                : Optional.empty();
    }
}
