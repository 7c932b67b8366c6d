package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import java.util.List;

/** Ant System, in which every ant deposits, and its elitist form, in which ŝ adds {@code elitistWeight}·g(ŝ). */
record AntSystem(double elitistWeight) implements UpdateRule {
    private static final Option WEIGHT = new Option(
            "elitist_weight",
            new Option.Values(false, "from 0 to 1e9", weight -> weight >= 0 && weight <= 1e9),
            "n",
            "how many ants the best so far counts for");

    static final Family PLAIN = Family.of(
            "as",
            "Ant System",
            List.of(),
            tuning -> tune(tuning, 0, tuning.ants()).build());
    static final Family ELITIST = Family.of("eas", "Elitist Ant System", List.of(WEIGHT), tuning -> {
        double weight = tuning.get(WEIGHT, tuning.solved().instance().maxLength());
        return tune(tuning, weight, (tuning.ants() + weight) / tuning.rho())
                .option(WEIGHT.key(), weight)
                .build();
    });

    private static Algorithm.Builder tune(Tuning tuning, double weight, double start) {
        AntSystem rule = new AntSystem(weight);
        return Algorithm.builder(() -> rule, tuning.limitsWithoutFloor(rule.maxDeposit(tuning.ants()), start))
                .traits(Trait.RISES_BY_DEPOSITS, Trait.MEMORYLESS);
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
