package io.github.antproof.guard;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;

/** A user's rule as release 1 took it, with every step that it offered. */
public final class TwoDeposits implements UpdateRule {
    @Override
    public void update(Iteration iteration, Trails trails) {
        double reward = iteration.bestSoFar().reward();
        trails.evaporate(iteration.rho());
        trails.deposit(iteration.bestSoFar(), reward);
        trails.deposit(iteration.iterationBest(), iteration.iterationBest().reward());
        trails.blend(iteration.ant(0), 0.1, iteration.tauMin());
        trails.lowerTo(2 * reward / iteration.rho());
        trails.raiseTo(iteration.tauMin());
    }

    @Override
    public double maxDeposit(int ants) {
        return 2;
    }
}
