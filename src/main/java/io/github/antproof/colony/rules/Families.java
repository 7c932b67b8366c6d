package io.github.antproof.colony.rules;

import io.github.antproof.colony.UpdateRule;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The values of the key {@code algorithm}. */
public final class Families {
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

    private Families() {}

    public static Optional<Family> named(String name) {
        return ALL.stream().filter(family -> family.name().equals(name)).findFirst();
    }

    /** A user's rule, which the claims treat as a member of ACO_τmin. */
    public static Family ofUser(String name, Supplier<UpdateRule> rules) {
        return Family.of(
                        name, name.replaceFirst("^class:", ""), List.of(), tuning -> UserRule.tune(name, rules, tuning))
                .withCap();
    }
}
