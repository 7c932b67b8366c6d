package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.format.ProblemReading;
import io.github.antproof.format.SolutionFiles;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.numbers.Numbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the optimum that a cell's runs are measured against: computed, stated as a number, or a solution's cost. */
final class Optima {
    /** The value of {@code optimum} that asks for the computed one, in a list of others. */
    static final String COMPUTED = "auto";

    private static final BigInteger MOST_ENUMERATED = BigInteger.valueOf(100_000);
    private static final double COMPUTING_ERROR = 1e-12;

    private final Combination cell;
    private final ProblemReading reading;
    private final Instance instance;
    private final Consumer<String> warnings;

    Optima(Combination cell, ProblemReading reading, Consumer<String> warnings) {
        this.cell = cell;
        this.reading = reading;
        this.instance = reading.instance();
        this.warnings = warnings;
    }

    SolvedInstance computed() {
        Optimum optimum = cell.at("problem", instance::optimum)
                .orElseThrow(() -> cell.error(
                        "problem",
                        problem()
                                + reading.takenFor()
                                        .map(words -> ", read as " + words + ",")
                                        .orElse("")
                                + " is too large to solve exactly; give its known value with the key `optimum`"
                                + " (on the command line, --set optimum=VALUE)"));
        allOptimal(problem(), instance, optimum).ifPresent(warnings);
        return new SolvedInstance(reading, optimum, 0);
    }

    SolvedInstance ofSolution(String name, byte[] content) {
        double cost = cell.at("optimum", () -> SolutionFiles.read(instance, name, content, warnings))
                .cost();
        if (!instance.quickToSolve()) {
            return given(cost, 0);
        }
        SolvedInstance solved = computed();
        if (!solved.isOptimal(cost)) {
            throw cell.error(
                    "optimum",
                    name + " is not optimal: its solution has the value " + Numbers.text(instance.objective(cost))
                            + ", and the exact optimum of " + problem() + " is " + Numbers.text(valueOf(solved)));
        }
        return solved;
    }

    SolvedInstance stated(StatedOptimum stated, OptimumRules rules) {
        double value = stated.digits().doubleValue();
        if (instance.quickToSolve()) {
            return checked(stated, value);
        }
        double cost = instance.costOf(value);
        if (rules == OptimumRules.RELEASE_1 || stated.rounding() <= SolvedInstance.TYPING_ERROR * Math.abs(cost)) {
            return given(cost, 0);
        }
        if (!cell.at("problem", () -> stated.isCoarserThan(instance))) {
            return given(cost, 0);
        }
        // Half a unit may well hold tours that are not optimal, as on a lattice whose optimum is whole.
        if (stated.decimals() == 0) {
            warn(stated + " is taken as exact, but the costs of " + problem()
                    + " are not whole numbers; if it is rounded, give its decimals or an optimal solution's file");
            return given(cost, 0);
        }
        warn(stated + " is matched to its " + stated.decimals() + (stated.decimals() == 1 ? " decimal" : " decimals")
                + ": on " + problem() + " every value " + stated.range() + " counts as that optimum");
        return given(cost, stated.rounding());
    }

    private SolvedInstance checked(StatedOptimum stated, double value) {
        SolvedInstance solved = computed();
        double exact = valueOf(solved);
        if (Math.abs(exact - value) <= COMPUTING_ERROR * Math.abs(exact)) {
            return solved;
        }
        String fact = "the exact optimum of " + problem() + " is " + Numbers.text(exact);
        if (!stated.isRoundingOf(exact)) {
            String relation = instance.costOf(value) > solved.optimum().cost() ? ", which beats it" : "";
            throw cell.error("optimum", "optimum = " + stated + " is wrong: " + fact + relation);
        }
        warn(stated + " is right to the digits given; " + fact + ", which is used");
        return solved;
    }

    private SolvedInstance given(double cost, double rounding) {
        return new SolvedInstance(reading, new Optimum(cost, Optional.empty(), List.of()), rounding);
    }

    private double valueOf(SolvedInstance solved) {
        return instance.objective(solved.optimum().cost());
    }

    private String problem() {
        return cell.text("problem", "");
    }

    private void warn(String words) {
        warnings.accept(cell.error("optimum", "optimum = " + words).getMessage());
    }

    /** The warning for an instance on which no run can fail. */
    static Optional<String> allOptimal(String name, Instance instance, Optimum optimum) {
        // Listing no more solutions than there are optima is far cheaper than finding the worst one.
        boolean all = optimum.count()
                .filter(count -> count.compareTo(MOST_ENUMERATED) <= 0)
                .map(count -> instance.enumerate(count.longValue(), (sequence, length) -> {}))
                .orElseGet(() -> instance.worst()
                        .filter(worst -> worst.cost() == optimum.cost())
                        .isPresent());
        return all
                ? Optional.of(name + ": every solution is optimal, so a run has nothing to search for")
                : Optional.empty();
    }
}
