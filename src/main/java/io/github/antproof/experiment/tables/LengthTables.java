package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.RankTest;
import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** lengths.csv and comparison.csv: run lengths, with censoring respected. */
final class LengthTables {
    private static final double[] SHARES = {0.1, 0.25, 0.5, 0.75, 0.9};
    /** In a larger group only neighbours are compared, or the pairs would outnumber the runs. */
    private static final int MOST_FULLY_PAIRED = 32;

    private record QuantileRow(PlannedCell cell, double share, RunLengths.Quantile quantile) {}

    private record Pair(JudgedCell first, JudgedCell second, RankTest test) {}

    private record Corrected(Pair pair, double lnP) {
        OptionalLong faster() {
            return lnP < StrictMath.log(pair.first.evidence().error())
                    ? OptionalLong.of((pair.test.chanceFaster() > 0.5 ? pair.first : pair.second).cell())
                    : OptionalLong.empty();
        }
    }

    private LengthTables() {}

    static void writeQuantiles(List<JudgedCell> cells, Path folder) throws IOException {
        List<QuantileRow> rows = sampled(cells)
                .flatMap(cell -> Arrays.stream(SHARES)
                        .mapToObj(share -> new QuantileRow(
                                cell.planned(),
                                share,
                                lengths(cell).quantile(share, cell.evidence().error()))))
                .toList();
        new TableColumns<>("lengths", QuantileRow::cell)
                .real("quantile", QuantileRow::share)
                .wholeIfAny("t_star", row -> row.quantile.value())
                .wholeIfAny("lower", row -> row.quantile.lower())
                .wholeIfAny("upper", row -> row.quantile.upper())
                .write(rows, folder);
    }

    static void writeComparison(List<JudgedCell> cells, Path folder) throws IOException {
        List<Pair> pairs = pairs(cells);
        double[] holm = RankTest.holm(
                pairs.stream().mapToDouble(pair -> pair.test.lnP()).toArray());
        List<Corrected> rows = IntStream.range(0, holm.length)
                .mapToObj(index -> new Corrected(pairs.get(index), holm[index]))
                .toList();
        new TableColumns<Corrected>("comparison", row -> row.pair.first.planned())
                .whole("other_cell", row -> row.pair.second.cell())
                .text("other_study", row -> row.pair.second.study())
                .whole("horizon", row -> row.pair.test.horizon())
                .wholeIfAny("median", row -> lengths(row.pair.first).quantile(0.5))
                .wholeIfAny("other_median", row -> lengths(row.pair.second).quantile(0.5))
                .real("p_faster", row -> row.pair.test.chanceFaster())
                .raw("p_value", row -> Numbers.textOfLn(row.pair.test.lnP()))
                .raw("p_holm", row -> Numbers.textOfLn(row.lnP))
                .real("log10_p_holm", row -> Numbers.log10OfLn(row.lnP))
                .wholeIfAny("faster", Corrected::faster)
                .write(rows, folder);
    }

    private static List<Pair> pairs(List<JudgedCell> cells) {
        Map<List<String>, List<JudgedCell>> groups = sampled(cells)
                .collect(Collectors.groupingBy(
                        cell -> List.of(
                                cell.planned().group(),
                                cell.planned().setup().instance().fingerprint()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Pair> pairs = new ArrayList<>();
        for (List<JudgedCell> group : groups.values()) {
            int reach = group.size() <= MOST_FULLY_PAIRED ? group.size() : 1;
            for (int first = 0; first < group.size(); first++) {
                for (JudgedCell second : group.subList(first + 1, Math.min(group.size(), first + 1 + reach))) {
                    pairs.add(new Pair(
                            group.get(first), second, RankTest.of(lengths(group.get(first)), lengths(second))));
                }
            }
        }
        return pairs;
    }

    private static Stream<JudgedCell> sampled(List<JudgedCell> cells) {
        return cells.stream().filter(cell -> cell.planned().runs() > 0);
    }

    private static RunLengths lengths(JudgedCell cell) {
        return cell.evidence().lengths();
    }
}
