package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Ant System, in which every ant deposits, and its elitist form, in which ŝ adds {@code elitistWeight}·g(ŝ). */
record AntSystem(double elitistWeight) implements UpdateRule {
    private static final Option WEIGHT =
            new Option("elitist_weight", false, "from 0 to 1e9", weight -> weight >= 0 && weight <= 1e9);

    static final Family PLAIN = new Family("as", List.of(), tuning -> tune(tuning, 0, tuning.ants(), Map.of()));

    static final Family ELITIST = new Family("eas", List.of(WEIGHT), tuning -> {
        double weight = tuning.get(WEIGHT, tuning.solved().instance().maxLength());
        return tune(tuning, weight, (tuning.ants() + weight) / tuning.rho(), Map.of(WEIGHT.key(), weight));
    });

    private static Algorithm tune(Tuning tuning, double weight, double start, Map<String, Double> options) {
        AntSystem rule = new AntSystem(weight);
        return new Algorithm(
                Optional.empty(),
                () -> rule,
                tuning.limitsWithoutFloor(rule.maxDeposit(tuning.ants()), start),
                OptionalLong.empty(),
                EnumSet.of(Trait.RISES_BY_DEPOSITS, Trait.MEMORYLESS),
                options);
    }

    @Override
    public double maxDeposit(int ants) {
        return ants + elitistWeight;
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        trails.evaporate(iteration.rho());
        for (int index = 0; index < iteration.ants(); index++) {
            Ant ant = iteration.ant(index);
            trails.deposit(ant, ant.reward());
        }
        trails.deposit(
                iteration.bestSoFar(), elitistWeight * iteration.bestSoFar().reward());
        trails.raiseTo(iteration.tauMin());
    }
}
