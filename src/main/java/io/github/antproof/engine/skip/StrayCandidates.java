package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Choice;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.knapsack.Knapsack;
import io.github.antproof.problem.path.ShortestPath;
import io.github.antproof.problem.qap.QuadraticAssignment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The ants that may leave ŝ, where nearly all just build it again. It needs no list of solutions.
 *
 * <p>An ant that has kept to ŝ so far leaves it at its next step with a chance of at most ε. So let each step be marked
 * with the chance ε, and let such an ant leave only at a marked step, with its real chance divided by ε. An ant
 * without a mark builds ŝ, and the others are the candidates.
 */
final class StrayCandidates implements Candidates {
    private final ConstructionGraph graph;
    private final Instance instance;
    private final double[] weights;
    private final BitSet onBest;
    private final double below;
    private final double epsilon;

    StrayCandidates(Setup setup, Solution best) {
        graph = setup.graph();
        instance = setup.instance();
        weights = SettledTrails.shares(setup, best);
        onBest = graph.trailSet(best.sequence(), best.sequence().length);
        below = best.cost();
        epsilon = instance.trailsOn() == TrailsOn.COMPONENTS ? mostAmongComponents() : mostAtAVertex();
    }

    /** Whether an ant that has used only a solution's trails can always go on so, and then builds that solution. */
    static boolean suits(ConstructionGraph graph) {
        Instance instance = graph.instance();
        return instance instanceof TourInstance
                || instance instanceof QuadraticAssignment
                || instance instanceof Knapsack
                || (instance instanceof ShortestPath && graph.startCount() == 1);
    }

    private double mostAmongComponents() {
        int options = instance.branching().map(counts -> counts[0]).orElse(weights.length);
        double[] off = IntStream.range(0, weights.length)
                .mapToDouble(trail -> onBest.get(trail) ? 0 : weights[trail])
                .sorted()
                .toArray();
        double heaviest = Draws.total(Draws.runningSums(options, rank -> off[off.length - 1 - rank]));
        double leastOn =
                onBest.stream().mapToDouble(trail -> weights[trail]).min().orElseThrow();
        return heaviest / (heaviest + leastOn);
    }

    private double mostAtAVertex() {
        double[] off = new double[instance.components()];
        double[] leastOn = new double[off.length];
        Arrays.fill(leastOn, Double.POSITIVE_INFINITY);
        int ends = instance.trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS ? 2 : 1;
        for (int trail = 0; trail < weights.length; trail++) {
            for (int end = 0; end < ends; end++) {
                int vertex = end == 0 ? graph.tail(trail) : graph.head(trail);
                if (onBest.get(trail)) {
                    leastOn[vertex] = Math.min(leastOn[vertex], weights[trail]);
                } else {
                    off[vertex] += weights[trail];
                }
            }
        }
        return IntStream.range(0, off.length)
                .mapToDouble(vertex -> off[vertex] / (off[vertex] + leastOn[vertex]))
                .max()
                .orElseThrow();
    }

    @Override
    public double chance() {
        return -StrictMath.expm1(instance.maxLength() * StrictMath.log1p(-epsilon));
    }

    @Override
    public Optional<Solution> draw(UniformRandomProvider random) {
        int[] sequence = new int[instance.maxLength()];
        int firstMark = Draws.firstSuccess(sequence.length, StrictMath.log1p(-epsilon), random);
        int length = 0;
        if (graph.startCount() > 0) {
            sequence[length++] = graph.start(random.nextInt(graph.startCount()));
        }
        Choice choice = new Choice(graph);
        for (; !instance.isSolution(sequence, length); length++) {
            int count = choice.open(sequence, length);
            if (count == 0) {
                return Optional.empty();
            }
            double[] on = runningSums(choice, count, onBest::get);
            double[] off = runningSums(choice, count, trail -> !onBest.get(trail));
            double leaving = Draws.total(off) / (Draws.total(off) + Draws.total(on));
            boolean leaves = length >= firstMark && random.nextDouble() * (length == firstMark ? epsilon : 1) < leaving;
            sequence[length] = choice.components[Draws.index(leaves ? off : on, random)];
        }
        return Optional.of(Solution.of(instance, sequence, length)).filter(built -> built.cost() < below);
    }

    private double[] runningSums(Choice choice, int count, IntPredicate counted) {
        return Draws.runningSums(
                count, option -> counted.test(choice.trails[option]) ? weights[choice.trails[option]] : 0);
    }

    @Override
    public int size() {
        return weights.length;
    }
}
