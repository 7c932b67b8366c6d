package io.github.antproof.bench;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.problem.Solution;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What does one tour cost, with its share of computing the weights? The allocation column is bytes a tour. */
@State(Scope.Thread)
public class ConstructionBenchmark {
    private static final int UPDATES_TO_SETTLE = 300;

    @Param({"PLAIN", "SCALAR", "VECTOR"})
    public KernelKind kernel = KernelKind.SCALAR;

    @Param({"4", "8", "16", "50", "200"})
    public int cities;

    @Param({"1", "1.5"})
    public double alpha;

    @Param({"fresh", "settled"})
    public String trails = "";

    private @Nullable Colony colony;

    @org.openjdk.jmh.annotations.Setup
    public void prepare() {
        Setup setup = Cells.tour(cities, "tau_ratio = " + 20 * cities + "\ndeposit = 'constant'\nalpha = " + alpha);
        Colony settling = new Colony(setup, KernelKind.SCALAR);
        settling.start(1);
        for (int update = 0; trails.equals("settled") && update < UPDATES_TO_SETTLE; update++) {
            settling.update();
        }
        // An update that does nothing keeps the trails as they are, and still moves on to new random streams.
        colony = new Colony(setup.with(setup.algorithm().with(() -> (iteration, unchanged) -> {})), kernel);
        colony.start(1);
        colony.moveTo(
                1,
                settling.trails().copy(),
                Solution.of(setup.instance(), settling.bestSoFar().sequence()));
    }

    @Benchmark
    @OperationsPerInvocation(Cells.ANTS)
    public double tour() {
        Colony ants = Objects.requireNonNull(colony);
        ants.construct(false);
        ants.update();
        return ants.ant(0).cost();
    }
}
