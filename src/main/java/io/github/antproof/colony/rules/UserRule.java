package io.github.antproof.colony.rules;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.ChoiceWeight;
import io.github.antproof.problem.BadInputException;
import java.util.Objects;
import java.util.function.Supplier;

/** A user's update rule, whose failures are reported as bad input that names it. */
record UserRule(String name, UpdateRule rule) implements UpdateRule {
    static Algorithm tune(String name, Supplier<UpdateRule> rules, Tuning tuning) {
        UpdateRule sample = rules.get();
        double deposits = ask(name, "maxDeposit", () -> sample.maxDeposit(tuning.ants()));
        if (!(deposits > 0 && Double.isFinite(deposits))) {
            throw new BadInputException(name + ": maxDeposit must be positive and finite, not " + deposits);
        }
        boolean globalBest = ask(name, "globalBest", sample::globalBest);
        Algorithm.Limits limits = globalBest ? tuning.limitsOfDeposits(deposits) : tuning.limitsAsPrinted(deposits);
        Algorithm.Builder algorithm =
                Algorithm.builder(() -> new UserRule(name, rules.get()), limits).traits(Trait.USERS_RULE);
        // A rule whose cap is declared has promised nothing about how fast a trail gets there.
        if (tuning.get("tau_max").isEmpty()) {
            algorithm.traits(Trait.RISES_BY_DEPOSITS);
        }
        if (globalBest) {
            algorithm.globalBestFrom(1).traits(Trait.ONE_SOLUTION_DEPOSITS).revision(2);
        }
        double alpha = tuning.get("alpha").orElse(1);
        double beta = tuning.get("beta").orElse(0);
        ask(name, "weight", () -> sample.weight(alpha, beta)).ifPresent(function -> {
            ChoiceWeight weight =
                    new ChoiceWeight(name, function, tuning.solved().heuristic());
            // Refuses a bad weight before any run.
            weight.over(limits.tauMin(), limits.tauMax());
            algorithm.weight(weight);
        });
        return algorithm.build();
    }

    private static <T> T ask(String name, String method, Supplier<T> question) {
        try {
            return Objects.requireNonNull(question.get(), "it returned null");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new BadInputException(name + ": " + method + " failed: " + e, e);
        }
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        try {
            rule.update(iteration, trails);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new BadInputException(name + ": update failed in iteration " + iteration.number() + ": " + e, e);
        }
    }
}
