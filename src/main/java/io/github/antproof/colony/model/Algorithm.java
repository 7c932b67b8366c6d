package io.github.antproof.colony.model;

import io.github.antproof.colony.UpdateRule;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * An algorithm: a choice rule, an update rule and limits, with what the paper may say of it.
 *
 * @param weight a user's F(τ, η); empty where ants choose by τ^α η^β
 * @param globalBestFrom t̂, from which ŝ alone deposits and nothing restarts; empty if there is no such iteration
 * @param whyNotGlobalBest what a claim that needs such an iteration says, if a run does not reach one
 * @param options the algorithm's own keys, as used
 * @param revision raised where a correction changes its runs, which retires the stored runs of those cells alone
 */
public record Algorithm(
        ChoiceRule choice,
        Optional<ChoiceWeight> weight,
        Supplier<UpdateRule> update,
        Limits limits,
        OptionalLong globalBestFrom,
        String whyNotGlobalBest,
        Set<Trait> traits,
        Map<String, Double> options,
        int revision) {
    /** The τmin that the update of iteration t keeps to, given g(ŝ). */
    public interface Floor {
        double after(long t, double bestReward);
    }

    /**
     * The range of the trails. τmin and τmax are those that hold once an optimum is known.
     *
     * @param start τ0 as a function of g(s′), never falling
     * @param mainstay a level that no trail on s* falls through once it is above it; infinite if they never fall
     */
    public record Limits(double tauMin, double tauMax, DoubleUnaryOperator start, Floor floor, double mainstay) {
        public static Limits of(double tauMin, double tauMax, DoubleUnaryOperator start) {
            return new Limits(tauMin, tauMax, start, (t, bestReward) -> tauMin, Double.POSITIVE_INFINITY);
        }

        public Limits withFloor(Floor moving) {
            return new Limits(tauMin, tauMax, start, moving, mainstay);
        }

        public Limits withMainstay(double level) {
            return new Limits(tauMin, tauMax, start, floor, level);
        }
    }

    /** Facts on which claims and engines depend. An algorithm has those that it lists, and no others. */
    public enum Trait {
        /** A trail rises no faster than in the proof of Proposition 1. */
        RISES_BY_DEPOSITS,
        /** Every trail evaporates in every iteration, and one solution deposits: footnote 7's argument. */
        ONE_SOLUTION_DEPOSITS,
        /** Trails move so seldom or so little that no horizon shows their limit. */
        SLOW_LIMITS,
        /** A trail off ŝ falls only when an ant crosses it. */
        FALLS_WHEN_CROSSED,
        /** τmin moves with ŝ. */
        MOVING_FLOOR,
        /** Nothing enforces τmin: it is τ0, and trails keep above it if every deposit does. */
        FLOOR_IS_START,
        /** The paper assumes τmin < g(s*) of it, and not only τmin < τmax. */
        ASSUMES_FLOOR_BELOW_DEPOSIT,
        /** The paper claims Theorem 2 for it, but with no bound on t0. */
        UNBOUNDED_TRANSITION,
        /** The update is a function of t, the trails, ŝ and the ants, and of nothing else. */
        MEMORYLESS,
        /** Of the ants, only the iteration's best matters. */
        READS_BEST_ANT_ONLY,
        /** The update is PHEROMONE_UPDATE of Section II. */
        AS_PRINTED,
        /** A user wrote the update. Its other traits are promises, which it may break. */
        USERS_RULE
    }

    public static Builder builder(Supplier<UpdateRule> update, Limits limits) {
        return new Builder(update, limits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The same promises, kept (or not) by another update rule. */
    public Algorithm with(Supplier<UpdateRule> other) {
        return new Algorithm(
                choice, weight, other, limits, globalBestFrom, whyNotGlobalBest, traits, options, revision);
    }

    /** Begins with Equation 1, no trait and no key. */
    public static final class Builder {
        private final Supplier<UpdateRule> update;
        private final Limits limits;
        private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        private final Map<String, Double> options = new TreeMap<>();
        private ChoiceRule choice = ChoiceRule.PROPORTIONAL;
        private Optional<ChoiceWeight> weight = Optional.empty();
        private OptionalLong globalBestFrom = OptionalLong.empty();
        private String whyNotGlobalBest = "needs the global-best update of Section II, at least from some iteration on";
        private int revision = 1;

        private Builder(Supplier<UpdateRule> update, Limits limits) {
            this.update = update;
            this.limits = limits;
        }

        public Builder choice(ChoiceRule rule) {
            choice = rule;
            return this;
        }

        public Builder weight(ChoiceWeight own) {
            weight = Optional.of(own);
            return this;
        }

        public Builder traits(Trait... more) {
            traits.addAll(List.of(more));
            return this;
        }

        public Builder option(String key, double value) {
            options.put(key, value);
            return this;
        }

        public Builder globalBestFrom(long t) {
            globalBestFrom = OptionalLong.of(t);
            return this;
        }

        public Builder whyNotGlobalBest(String why) {
            whyNotGlobalBest = why;
            return this;
        }

        public Builder revision(int number) {
            revision = number;
            return this;
        }

        public Algorithm build() {
            return new Algorithm(
                    choice,
                    weight,
                    update,
                    limits,
                    globalBestFrom,
                    whyNotGlobalBest,
                    Set.copyOf(traits),
                    Map.copyOf(options),
                    revision);
        }
    }
}
