package io.github.antproof.bench;

import io.github.antproof.colony.run.Colony;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What does PHEROMONE_UPDATE cost? The trails reach their fixed point in the warm-up, and stay there. */
@State(Scope.Thread)
public class UpdateBenchmark {
    @Param({"4", "8", "16", "50", "200"})
    public int cities;

    private @Nullable Colony colony;

    @Setup
    public void prepare() {
        // Under gb an update at the fixed point would be left out, so this is ib with an ant that never changes.
        colony = new Colony(Cells.tour(cities, "algorithm = 'ib'\ndeposit = 'constant'"), Cells.kernel());
        colony.start(1);
        colony.construct(false);
        colony.select();
    }

    @Benchmark
    public double update() {
        Colony ants = Objects.requireNonNull(colony);
        ants.update();
        return ants.trails().get(0);
    }
}
