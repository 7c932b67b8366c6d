package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.FirstSolutions;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An optimum that was given as a number, with the digits that were written: 626.70 says more than 626.7. */
record StatedOptimum(BigDecimal digits) {
    private static final Pattern SETTING = Pattern.compile("(?i)optimum[\"']?\\s*+=\\s*+(\\[[^]]*+|[^#\\n]*+)");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d++\\.\\d++([eE][+-]?\\d{1,3})?");
    private static final int SAMPLED_SOLUTIONS = 16;

    /** The TOML parser keeps no trailing zeros, so they are looked up in the text. */
    static StatedOptimum of(double value, ExperimentSource source) {
        Stream<String> texts = Stream.concat(
                source.overrides().entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()),
                Stream.of(source.toml()));
        return new StatedOptimum(texts.flatMap(text -> SETTING.matcher(text).results())
                .flatMap(setting ->
                        DECIMAL.matcher(setting.group(1).replace("_", "")).results())
                .map(MatchResult::group)
                .map(BigDecimal::new)
                .filter(written -> written.doubleValue() == value)
                .max(Comparator.comparingInt(BigDecimal::scale))
                .orElseGet(() -> Numbers.decimal(value)));
    }

    int decimals() {
        return Math.max(0, digits.scale());
    }

    /** Half a unit of the last digit: the most by which a value that rounds to this one differs from it. */
    double rounding() {
        return half().doubleValue();
    }

    private BigDecimal half() {
        return BigDecimal.valueOf(5, decimals() + 1);
    }

    boolean isRoundingOf(double value) {
        return Numbers.decimal(value).subtract(digits).abs().compareTo(half()) <= 0;
    }

    String range() {
        return "from " + digits.subtract(half()).toPlainString() + " to "
                + digits.add(half()).toPlainString();
    }

    /** Whether the instance's costs have more decimals than were written. Only a tour says so; others are sampled. */
    boolean isCoarserThan(Instance instance) {
        if (instance instanceof TourInstance tours) {
            return tours.unitsPerCost() > StrictMath.pow(10, decimals());
        }
        ConstructionGraph graph = ConstructionGraph.of(instance);
        return LongStream.range(0, SAMPLED_SOLUTIONS)
                .mapToDouble(key ->
                        instance.objective(FirstSolutions.random(graph, key).cost()))
                .anyMatch(value -> Numbers.decimal(value).scale() > decimals());
    }

    @Override
    public String toString() {
        return digits.toPlainString();
    }
}
