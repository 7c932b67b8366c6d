package io.github.antproof.experiment.replay;

import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A copy of the trails. A trail's level is its value, or ln τ if that is too small for a double. Such a logarithm is
 * negative, so levels order as the trails do.
 */
public final class TrailLevels {
    /** The digits with which a replay shows a trail. */
    public static final int DIGITS = 6;

    private final double[] levels;

    TrailLevels(int trails) {
        levels = new double[trails];
    }

    void copy(TrailStore trails) {
        for (int trail = 0; trail < levels.length; trail++) {
            double value = trails.get(trail);
            levels[trail] = value > 0 ? value : trails.ln(trail);
        }
    }

    public int size() {
        return levels.length;
    }

    public double level(int trail) {
        return levels[trail];
    }

    /** The least and the greatest level among some trails. */
    public DoubleSummaryStatistics range(IntPredicate among) {
        return IntStream.range(0, levels.length)
                .filter(among)
                .mapToDouble(this::level)
                .summaryStatistics();
    }

    public List<String> texts() {
        return Arrays.stream(levels).mapToObj(TrailLevels::text).toList();
    }

    /** The trail of this level, such as {@code 0.25} or {@code 1.5e-890}. */
    public static String text(double level) {
        return Numbers.rounded(level >= 0 ? Numbers.text(level) : Numbers.textOfLn(level), DIGITS);
    }
}
