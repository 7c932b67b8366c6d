package io.github.antproof.report.export;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.simulate.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Makes a cell's runs again on all cores, each as far as t*. */
final class Reruns {
    private final List<Simulation> simulations;

    Reruns(Cell cell, int threads) {
        // What is measured never changes a run, so nothing is.
        CellCache cache = new CellCache(new Cell(
                cell.setup(), cell.key(), cell.iterations(), false, Cell.Depth.SEARCH, cell.engine(), List.of()));
        simulations = Stream.generate(() -> new Simulation(cache, KernelKind.best()))
                .limit(threads)
                .toList();
    }

    /** In the order of the runs. */
    List<EvaluationLog> logs(long first, int count) {
        EvaluationLog[] logs = new EvaluationLog[count];
        AtomicInteger next = new AtomicInteger();
        simulations.parallelStream().forEach(simulation -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                logs[index] = EvaluationLog.of(simulation, first + index);
            }
        });
        return Arrays.asList(logs);
    }
}
