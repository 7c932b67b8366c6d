package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.Histogram;
import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.problem.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A cell that made runs, with what they came to.
 *
 * @param finalBests the runs' best values as users see them
 */
record SampledCell(PlannedCell planned, RunLengths lengths, Histogram finalBests) {
    static List<SampledCell> all(List<JudgedCell> cells, Journal journal) {
        return cells.stream()
                .filter(cell -> cell.planned().runs() > 0)
                .map(cell -> new SampledCell(cell.planned(), cell.evidence().lengths(), finalBests(cell, journal)))
                .toList();
    }

    private static Histogram finalBests(JudgedCell cell, Journal journal) {
        Instance instance = cell.planned().setup().instance();
        double optimum = cell.planned().setup().solved().optimum().cost();
        ValueCounts counts = new ValueCounts(1);
        if (cell.evidence().lengths().censored() == 0) {
            return Histogram.of(
                    new double[] {instance.objective(optimum) + 0.0},
                    new long[] {cell.planned().runs()});
        }
        journal.forEachRun(cell.planned(), (run, record) -> {
            if (counts.hasRoom()) {
                counts.add(0, instance.objective(record.found() ? optimum : record.best()));
            }
        });
        return counts.at(0);
    }

    /** The cells that are ranked and compared with each other: those of one group on one problem. */
    static List<List<SampledCell>> contests(List<SampledCell> cells) {
        return groupedBy(
                cells, cell -> List.of(cell.planned.group(), cell.instance().fingerprint()));
    }

    /** In the order of the cells. */
    static List<List<SampledCell>> groupedBy(List<SampledCell> cells, Function<SampledCell, Object> key) {
        return List.copyOf(cells.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    Instance instance() {
        return planned.setup().instance();
    }

    /** 1 − confidence. */
    double error() {
        return 1 - planned.confidence();
    }
}
