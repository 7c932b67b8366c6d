package io.github.antproof.colony.rules;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.run.Walk;
import io.github.antproof.problem.ConstructionGraph;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Gutjahr's graph-based ant system (Section IV-B). The ants that are at least as good as ŝ share a deposit of ρ in all,
 * so the trails sum to 1; in an iteration with no such ant nothing changes.
 */
final class GraphBased implements UpdateRule {
    static final Family FAMILY = family(
            "gbas",
            "Graph-based Ant System",
            List.of(),
            tuning -> tune(new GraphBased(), limits(tuning)).build());

    static Family family(String name, String title, List<Option> options, Function<Tuning, Algorithm> tune) {
        return Family.of(name, title, options, tune)
                .ignoring(set -> Map.of("tau_0", "the trails of " + name + " start equal and sum to 1"));
    }

    static Algorithm.Builder tune(UpdateRule rule, Algorithm.Limits limits) {
        return Algorithm.builder(() -> rule, limits).traits(Trait.MEMORYLESS, Trait.SLOW_LIMITS);
    }

    /** The limits that the three graph-based algorithms share: equal trails that sum to 1. */
    static Algorithm.Limits limits(Tuning tuning) {
        ConstructionGraph graph = tuning.solved().graph();
        // A deposit is spread over a solution's trails, of which there may be just one unless all have n.
        double tauMax = graph.instance().branching().isPresent()
                ? 1.0 / graph.instance().maxLength()
                : 1;
        return tuning.limits(tuning.floor(tauMax).orElse(0), tauMax, firstReward -> 1.0 / graph.trails());
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        double best = iteration.bestSoFar().cost();
        long reinforced = 0;
        for (int index = 0; index < iteration.ants(); index++) {
            Walk ant = (Walk) iteration.ant(index);
            reinforced += ant.cost() <= best ? ant.trailCount() : 0;
        }
        if (reinforced == 0) {
            return;
        }
        trails.evaporate(iteration.rho());
        for (int index = 0; index < iteration.ants(); index++) {
            if (iteration.ant(index).cost() <= best) {
                trails.deposit(iteration.ant(index), iteration.rho() / reinforced);
            }
        }
        trails.raiseTo(iteration.tauMin());
    }
}
