package io.github.antproof.engine.exact;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists all that one iteration can make of a state, by putting each possible set of ants through the real update. */
public final class Outcomes {
    private static final double MOST_COMBINATIONS = 100_000;
    /** What making and filing one successor costs, beside its trails, in the units of {@link #work}. */
    private static final int SUCCESSOR_WORK = 100;

    /** Receives successors. A null state is one that cannot be held, because a trail is below a double's range. */
    interface Sink {
        void accept(@Nullable ChainState state, double chance);
    }

    private final Setup setup;
    private final WalkGraph graph;
    private final Colony colony;
    private final Weights weights;
    private long work;

    Outcomes(Setup setup) {
        this.setup = setup;
        graph = WalkGraph.of(setup, true).orElseThrow();
        colony = new Colony(setup, KernelKind.SCALAR);
        weights = new Weights(setup, colony.trails());
    }

    public static Optional<String> objection(Setup setup) {
        double combinations =
                StrictMath.pow(WalkGraph.of(setup, true).orElseThrow().solutions() + 1.0, setup.ants());
        return setup.algorithm().has(Trait.READS_BEST_ANT_ONLY) || combinations <= MOST_COMBINATIONS
                ? Optional.empty()
                : Optional.of("every ant deposits, and their solutions have more than 100000 combinations");
    }

    /** Roughly how many numbers have been touched so far. */
    long work() {
        return work;
    }

    /** Passes on the first states, and returns the chance that s′ is optimal. */
    double begin(Sink sink) {
        if (setup.initial().isPresent()) {
            return beginWith(setup.initial().get(), 1, sink);
        }
        double[] chances = graph.initialChances();
        double optimal = 0;
        for (int solution = 0; solution < chances.length; solution++) {
            optimal += beginWith(graph.built(solution), chances[solution], sink);
        }
        return optimal;
    }

    private double beginWith(Solution first, double chance, Sink sink) {
        colony.start(0, first);
        if (setup.solved().isOptimal(first.cost())) {
            return chance;
        }
        sink.accept(ChainState.of(setup, colony, null), chance);
        return 0;
    }

    /** The chance that iteration t yields an optimum, which is far cheaper than all its outcomes. */
    double chanceOfOptimum(ChainState state, long t) {
        colony.moveTo(t, state.trails, state.best);
        weights.refresh();
        work += graph.links() + state.trails.length;
        double below = Math.nextUp(setup.solved().worstOptimalCost());
        return -StrictMath.expm1(new BestOfAnts(graph, graph.chances(weights, below), setup.ants(), below).lnNone());
    }

    /** Passes on the states that iteration t leads to without an optimum, and returns the chance that it yields one. */
    double step(ChainState state, long t, Sink sink) {
        colony.moveTo(t, state.trails, state.best);
        weights.refresh();
        work += graph.links() + state.trails.length;
        // Under gb an ant that does not replace ŝ leaves no mark.
        double below = !setup.algorithm().has(Trait.AS_PRINTED)
                ? Double.POSITIVE_INFINITY
                : setup.replaceTies() ? Math.nextUp(state.best.cost()) : state.best.cost();
        double[] chances = graph.chances(weights, below);
        BestOfAnts best = new BestOfAnts(graph, chances, setup.ants(), below);
        boolean bestOnly = setup.algorithm().has(Trait.READS_BEST_ANT_ONLY);
        double optimal = 0;
        for (int rank = 0; rank < best.count(); rank++) {
            Solution result = graph.result(graph.ranked(rank));
            if (setup.solved().isOptimal(result.cost())) {
                optimal += best.chance(rank);
            } else if (bestOnly) {
                apply(state, t, best.chance(rank), sink, result);
            }
        }
        if (bestOnly) {
            apply(state, t, StrictMath.exp(best.lnNone()), sink);
        } else {
            combine(state, t, chances, new Solution[setup.ants()], 0, 1, sink);
        }
        return optimal;
    }

    private void combine(
            ChainState state, long t, double[] chances, @Nullable Solution[] ants, int ant, double chance, Sink sink) {
        if (ant == ants.length || chance == 0) {
            apply(state, t, chance, sink, ants);
            return;
        }
        for (int solution = 0; solution < graph.solutions(); solution++) {
            if (!setup.solved().isOptimal(graph.result(solution).cost())) {
                ants[ant] = graph.result(solution);
                combine(state, t, chances, ants, ant + 1, chance * chances[solution], sink);
            }
        }
        ants[ant] = null;
        combine(state, t, chances, ants, ant + 1, chance * chances[graph.solutions()], sink);
    }

    private void apply(ChainState state, long t, double chance, Sink sink, @Nullable Solution... ants) {
        if (chance > 0) {
            work += state.trails.length + SUCCESSOR_WORK;
            colony.moveTo(t, state.trails, state.best);
            colony.impose(ants);
            boolean replaced = colony.select();
            colony.update();
            sink.accept(
                    colony.trails().anySunk() ? null : ChainState.of(setup, colony, replaced ? null : state), chance);
        }
    }
}
