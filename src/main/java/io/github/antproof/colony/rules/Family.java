package io.github.antproof.colony.rules;

import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** An entry of the {@code algorithm} key: a name, its own keys, and how to tune it to a cell. */
public record Family(String name, List<Option> options, Function<Tuning, Algorithm> tune) {
    /** Every built-in algorithm. */
    public static final List<Family> ALL = List.of(
            GlobalBest.FAMILY,
            IterationBest.FAMILY,
            MaxMin.FAMILY,
            ColonySystem.FAMILY,
            AntSystem.PLAIN,
            AntSystem.ELITIST,
            RankBased.FAMILY,
            GraphBased.FAMILY,
            TimeDependent.EVAPORATION,
            TimeDependent.LOWER_BOUND);

    public static Optional<Family> named(String name) {
        return ALL.stream().filter(family -> family.name.equals(name)).findFirst();
    }

    /** A user's rule, which the claims treat as a member of ACO_τmin. */
    public static Family of(String name, Supplier<UpdateRule> rules) {
        return new Family(name, List.of(), tuning -> UserRule.tune(name, rules, tuning));
    }

    public boolean takes(String key) {
        return options.stream().anyMatch(option -> option.key().equals(key));
    }

    /** Whether the algorithm has a use for {@code tau_min}; in ACS τ0 is the floor. */
    public boolean takesFloor() {
        return !name.equals(ColonySystem.FAMILY.name);
    }

    /** Whether it has a use for {@code tau_0}; Gutjahr's trails start equal and sum to 1. */
    public boolean takesStart() {
        return !name.startsWith(GraphBased.FAMILY.name) || named(name).isEmpty();
    }
}
