package io.github.antproof.bench;

import io.github.antproof.colony.run.Colony;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What does a whole iteration of ten ants cost? Runs start anew, so that early and late iterations keep their mix. */
@State(Scope.Thread)
public class IterationBenchmark {
    private static final int ITERATIONS_PER_RUN = 1000;

    @Param({"gb", "ib", "mmas", "acs", "as", "eas", "rank", "gbas", "gbas-tdev", "gbas-tdlb"})
    public String algorithm = "";

    @Param({"8", "50"})
    public int cities;

    private @Nullable Colony colony;
    private long run;

    @Setup
    public void prepare() {
        colony = new Colony(Cells.tour(cities, "beta = 2\nalgorithm = '" + algorithm + "'"), Cells.kernel());
        colony.start(run);
    }

    @Benchmark
    public double iteration() {
        Colony ants = Objects.requireNonNull(colony);
        if (ants.number() > ITERATIONS_PER_RUN) {
            ants.start(++run);
        }
        ants.construct(false);
        ants.select();
        ants.update();
        return ants.bestSoFar().cost();
    }
}
