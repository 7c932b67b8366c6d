package io.github.antproof.colony.rules;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.problem.BadInputException;
import java.util.function.Supplier;

/** A user's update rule, whose failures are reported as bad input that names it. */
record UserRule(String name, UpdateRule rule) implements UpdateRule {
    static Algorithm tune(String name, Supplier<UpdateRule> rules, Tuning tuning) {
        UpdateRule sample = rules.get();
        double deposits = sample.maxDeposit(tuning.ants());
        if (!(deposits > 0 && Double.isFinite(deposits))) {
            throw new BadInputException(name + ": maxDeposit must be positive and finite, not " + deposits);
        }
        Algorithm.Builder algorithm = Algorithm.builder(
                        () -> new UserRule(name, rules.get()), tuning.limitsAsPrinted(deposits))
                .traits(Trait.USERS_RULE, Trait.RISES_BY_DEPOSITS);
        if (sample.globalBest()) {
            algorithm.globalBestFrom(1).traits(Trait.ONE_SOLUTION_DEPOSITS);
        }
        return algorithm.build();
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        try {
            rule.update(iteration, trails);
        } catch (RuntimeException | LinkageError e) {
            throw new BadInputException(name + ": update failed in iteration " + iteration.number() + ": " + e, e);
        }
    }
}
