package io.github.antproof.claims.user;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.theory.formula.Formula;
import io.github.antproof.theory.formula.UndefinedException;
import io.github.antproof.theory.formula.Value;
import java.util.Set;

/** The values of a cell that a formula may use. */
public record CellValues(Setup setup) implements Formula.Scope {
    public static final Set<String> NAMES = Set.of(
            "n",
            "components",
            "ants",
            "rho",
            "alpha",
            "beta",
            "tau_min",
            "tau_max",
            "tau_0",
            "tau_ratio",
            "eta_ratio",
            "optimum");

    @Override
    public Value of(String name) {
        return switch (name) {
            case "n" -> Value.whole(setup.instance().maxLength());
            case "components" -> Value.whole(setup.instance().components());
            case "ants" -> Value.whole(setup.ants());
            case "rho" -> Value.computed(setup.rho());
            case "alpha" -> Value.computed(setup.alpha());
            case "beta" -> Value.computed(setup.beta());
            case "tau_min" -> Value.computed(setup.tauMin());
            case "tau_max" -> Value.computed(setup.tauMax());
            case "tau_0" -> Value.computed(setup.largestStart());
            case "tau_ratio" ->
                finite(
                        setup.tauMax() / setup.tauMin(),
                        setup.tauMin() == 0 ? "tau_ratio, since there is no floor" : "tau_ratio, which is past 1e308");
            case "eta_ratio" -> finite(setup.solved().heuristic().ratio(), "eta_ratio, which is past 1e308");
            case "optimum" ->
                Value.computed(
                        setup.instance().objective(setup.solved().optimum().cost()));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value finite(double value, String otherwise) {
        if (!Double.isFinite(value)) {
            throw new UndefinedException(otherwise);
        }
        return Value.computed(value);
    }
}
