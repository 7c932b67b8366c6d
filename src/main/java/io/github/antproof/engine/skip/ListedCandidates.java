package io.github.antproof.engine.skip;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The ants that build one of the listed solutions better than ŝ, where each one's chance can be computed. */
final class ListedCandidates implements Candidates {
    private final Instance instance;
    private final Supplier<BestSolutions> list;
    private final double[] runningSums;

    ListedCandidates(Instance instance, SolutionChance chance, Supplier<BestSolutions> list, double below) {
        this.instance = instance;
        this.list = list;
        BestSolutions better = list.get();
        int[] sequence = new int[instance.maxLength()];
        runningSums =
                Draws.runningSums(better.countBelow(below), rank -> chance.of(sequence, better.read(rank, sequence)));
    }

    @Override
    public double chance() {
        return Draws.total(runningSums);
    }

    @Override
    public Optional<Solution> draw(UniformRandomProvider random) {
        int[] sequence = new int[instance.maxLength()];
        int length = list.get().read(Draws.index(runningSums, random), sequence);
        return Optional.of(Solution.of(instance, sequence, length));
    }

    @Override
    public int size() {
        return runningSums.length;
    }
}
