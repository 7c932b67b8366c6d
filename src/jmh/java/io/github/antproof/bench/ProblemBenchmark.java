package io.github.antproof.bench;

import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What does a solution cost under MMAS, with its share of the update, on the problems that are no tours? */
@State(Scope.Thread)
public class ProblemBenchmark {
    private static final int ITERATIONS_PER_RUN = 1000;

    @Param({"PLAIN", "SCALAR", "VECTOR"})
    public KernelKind kernel = KernelKind.SCALAR;

    @Param({"qap:8:1", "qap:16:1", "knapsack:20:1", "knapsack:100:1", "onemax:50", "onemax:500"})
    public String problem = "";

    private @Nullable Colony colony;
    private long run;

    @Setup
    public void prepare() {
        colony = new Colony(Cells.setup(problem, "algorithm = 'mmas'"), kernel);
        colony.start(run);
    }

    @Benchmark
    @OperationsPerInvocation(Cells.ANTS)
    public double solution() {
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
