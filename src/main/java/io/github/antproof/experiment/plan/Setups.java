package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Reward;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.colony.rules.Option;
import io.github.antproof.colony.rules.Tuning;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a combination of keys into a colony's setup, checking the keys against each other and the problem. */
final class Setups {
    private static final long USUAL_ANTS = 10;
    private static final double USUAL_RHO = 0.1;
    private static final long MOST_ANT_STEPS = 20_000_000;
    private static final double WIDEST_REWARD = 1e100;
    private static final double LOWEST_FLOOR = 1e-305;
    private static final List<String> TUNING_KEYS =
            List.of("tau_min", "tau_ratio", "tau_0", "tau_max", "alpha", "beta");

    private Setups() {}

    /** The cell's algorithm; the keys for which it has no use are set aside. */
    static Family family(Combination cell, UserCode code) {
        String name = cell.text("algorithm", "gb");
        Family family = Families.named(Names.fold(name))
                .or(() -> cell.at("algorithm", () -> code.rule(name)).map(rules -> Families.ofUser(name, rules)))
                .orElseThrow(() -> cell.error(
                        "algorithm",
                        name.contains(".")
                                ? "class " + name + " is not on the class path; give its jar with --classpath"
                                : Names.unknown(
                                        "algorithm",
                                        name,
                                        Families.ALL.stream().map(Family::name).toList())));
        for (Family other : Families.ALL) {
            other.options().stream()
                    .filter(option -> !family.takes(option.key()))
                    .forEach(option ->
                            cell.ignore(option.key(), "it belongs to " + other.name() + ", not " + family.name()));
        }
        family.unusedKeys().apply(cell.used().keySet()).forEach(cell::ignore);
        if (!family.takesCap()) {
            cell.ignore(
                    "tau_max",
                    "only gb, ib and a user's rule take a cap; that of " + family.name()
                            + " follows from its deposits");
        }
        return family;
    }

    static Setup of(Combination cell, Family family, SolvedInstance solved) {
        Setup setup = unchecked(cell, family, solved);
        checkLimits(cell, setup);
        return setup;
    }

    /** Without comparing the trails' limits with each other, some of which may not be known yet. */
    static Setup unchecked(Combination cell, Family family, SolvedInstance solved) {
        int ants = (int) cell.whole("ants", USUAL_ANTS);
        if ((long) ants * solved.instance().maxLength() > MOST_ANT_STEPS) {
            throw cell.error("ants", "ants times the length of a solution may be at most " + MOST_ANT_STEPS);
        }
        double rho = cell.real("rho", USUAL_RHO);
        double optimum = solved.optimum().cost();
        Reward reward = Reward.of(cell.real("q", 1), cell.text("deposit", "").equals("constant"), optimum);
        if (!(reward.at(optimum) <= WIDEST_REWARD && reward.at(optimum) >= 1 / WIDEST_REWARD)) {
            throw cell.error("q", "g(s*) must lie between 1e-100 and 1e100; change q");
        }
        Map<String, Double> given = new HashMap<>();
        Stream.concat(TUNING_KEYS.stream(), family.options().stream().map(Option::key))
                .forEach(key -> cell.get(key, Number.class).ifPresent(value -> given.put(key, value.doubleValue())));
        Algorithm algorithm =
                cell.at("algorithm", () -> family.tune().apply(new Tuning(solved, ants, rho, reward, given)));
        return new Setup(
                solved,
                algorithm,
                ants,
                rho,
                cell.real("alpha", 1),
                cell.real("beta", 0),
                reward,
                cell.at("initial", () -> initial(cell.text("initial", "random"), solved.instance())),
                cell.text("replace", "").equals("ties"),
                cell.flag("local_search"));
    }

    private static Optional<Solution> initial(String text, Instance instance) {
        return switch (Names.fold(text)) {
            case "random" -> Optional.empty();
            case "worst" ->
                Optional.of(instance.worst()
                        .orElseThrow(() -> new BadInputException(
                                "the problem is too large to find its worst solution; write one out")));
            default -> Optional.of(written(text, instance));
        };
    }

    private static Solution written(String text, Instance instance) {
        try {
            return instance.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException("initial must be \"random\", \"worst\" or a solution: " + e.getMessage(), e);
        }
    }

    private static void checkLimits(Combination cell, Setup setup) {
        if (cell.has("tau_ratio") && setup.tauMin() < LOWEST_FLOOR) {
            throw cell.error("tau_ratio", "tau_ratio puts tau_min below 1e-305; lower it, raise q, or set tau_min = 0");
        }
        if (cell.real("tau_max", setup.tauMin()) < setup.tauMin()) {
            throw cell.error(
                    "tau_max",
                    "tau_max = " + Numbers.text(cell.real("tau_max", 0)) + " is below tau_min = "
                            + Numbers.text(setup.tauMin()));
        }
        // tau_max/tau_ratio may miss in its last digit the τ0 that was meant to equal it.
        if (cell.real("tau_0", setup.tauMin()) < setup.tauMin() * (1 - 1e-14)) {
            throw cell.error(
                    "tau_0",
                    "tau_0 = " + Numbers.text(cell.real("tau_0", 0)) + " is below tau_min = "
                            + Numbers.text(setup.tauMin()));
        }
    }
}
