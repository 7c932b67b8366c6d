package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.RankTest;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** comparison.csv: pairs of cells, tested by their run lengths and by their final best values. */
final class ComparisonTable {
    /** In a larger group only neighbours are compared, or the pairs would outnumber the runs. */
    private static final int MOST_FULLY_PAIRED = 32;

    private record Pair(SampledCell first, SampledCell second) {
        RankTest byLength() {
            return RankTest.of(first.lengths(), second.lengths());
        }

        /** The first cell has the greater profit when the second has the smaller. */
        RankTest byFinalBest() {
            return first.instance().objective(1) < first.instance().objective(0)
                    ? RankTest.of(second.finalBests(), first.finalBests())
                    : RankTest.of(first.finalBests(), second.finalBests());
        }
    }

    /** A test in which the smaller side wins, with its p-value after Holm's correction. */
    private record Corrected(RankTest test, double lnHolm) {
        OptionalLong winner(Pair pair) {
            SampledCell ahead = test.chanceSmaller() > 0.5 ? pair.first : pair.second;
            return lnHolm < StrictMath.log(pair.first.error())
                    ? OptionalLong.of(ahead.planned().number())
                    : OptionalLong.empty();
        }
    }

    private record Row(Pair pair, Corrected length, Corrected best) {}

    private ComparisonTable() {}

    static void write(List<SampledCell> cells, TableSink sink) throws IOException {
        List<Pair> pairs = pairs(cells);
        List<Corrected> lengths = corrected(pairs, Pair::byLength);
        List<Corrected> bests = corrected(pairs, Pair::byFinalBest);
        List<Row> rows = IntStream.range(0, pairs.size())
                .mapToObj(index -> new Row(pairs.get(index), lengths.get(index), bests.get(index)))
                .toList();
        new TableColumns<Row>("comparison", row -> row.pair.first.planned())
                .whole("other_cell", row -> row.pair.second.planned().number())
                .text("other_study", row -> row.pair.second.planned().study())
                .whole(
                        "horizon",
                        row -> Math.min(
                                row.pair.first.lengths().horizon(),
                                row.pair.second.lengths().horizon()))
                .wholeIfAny("median", row -> row.pair.first.lengths().quantile(0.5))
                .wholeIfAny("other_median", row -> row.pair.second.lengths().quantile(0.5))
                .real("p_faster", row -> row.length.test.chanceSmaller())
                .raw("p_value", row -> Numbers.textOfLn(row.length.test.lnP()))
                .raw("p_holm", row -> Numbers.textOfLn(row.length.lnHolm))
                .real("log10_p_holm", row -> Numbers.log10OfLn(row.length.lnHolm))
                .wholeIfAny("faster", row -> row.length.winner(row.pair))
                .real("median_best", row -> row.pair.first.finalBests().quantile(0.5))
                .real("other_median_best", row -> row.pair.second.finalBests().quantile(0.5))
                .real("p_better", row -> row.best.test.chanceSmaller())
                .raw("best_p_value", row -> Numbers.textOfLn(row.best.test.lnP()))
                .raw("best_p_holm", row -> Numbers.textOfLn(row.best.lnHolm))
                .real("log10_best_p_holm", row -> Numbers.log10OfLn(row.best.lnHolm))
                .wholeIfAny("better", row -> row.best.winner(row.pair))
                .write(rows, sink);
    }

    private static List<Corrected> corrected(List<Pair> pairs, Function<Pair, RankTest> test) {
        List<RankTest> tests = pairs.stream().map(test).toList();
        double[] holm = RankTest.holm(tests.stream().mapToDouble(RankTest::lnP).toArray());
        return IntStream.range(0, holm.length)
                .mapToObj(index -> new Corrected(tests.get(index), holm[index]))
                .toList();
    }

    private static List<Pair> pairs(List<SampledCell> cells) {
        List<Pair> pairs = new ArrayList<>();
        for (List<SampledCell> group : SampledCell.contests(cells)) {
            int reach = group.size() <= MOST_FULLY_PAIRED ? group.size() : 1;
            for (int first = 0; first < group.size(); first++) {
                for (SampledCell second : group.subList(first + 1, Math.min(group.size(), first + 1 + reach))) {
                    pairs.add(new Pair(group.get(first), second));
                }
            }
        }
        return pairs;
    }
}
