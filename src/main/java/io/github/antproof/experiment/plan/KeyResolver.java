package io.github.antproof.experiment.plan;

import io.github.antproof.claims.user.CellValues;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.theory.formula.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Computes those keys of a cell that are formulas, each after the keys that it depends on. */
final class KeyResolver {
    private static final List<String> OF_CAP =
            List.of("optimum", "rho", "q", "ants", "elitist_weight", "ranks", "tau_max");

    private final Combination cell;
    private final Family family;
    private final Problems problems;
    private final Deque<String> open = new ArrayDeque<>();

    private KeyResolver(Combination cell, Family family, Problems problems) {
        this.cell = cell;
        this.family = family;
        this.problems = problems;
    }

    static void resolve(Combination cell, Family family, Problems problems) {
        KeyResolver resolver = new KeyResolver(cell, family, problems);
        List.copyOf(cell.used().keySet()).forEach(resolver::resolve);
    }

    private void resolve(String key) {
        Object value = cell.used().get(key);
        if (value instanceof KeyRange) {
            throw cell.error(key, "a range of " + key + " is for `antproof falsify`; to run some values, list them");
        }
        if (!(value instanceof KeyFormula formula)) {
            return;
        }
        if (open.contains(key)) {
            String circle = open.stream().dropWhile(other -> !other.equals(key)).collect(Collectors.joining(" -> "));
            throw cell.error(key, "keys depend on each other in a circle: " + circle + " -> " + key);
        }
        open.addLast(key);
        formula.formula().names().stream()
                .flatMap(name -> keysBehind(name).stream())
                .forEach(this::resolve);
        // Only keys with a value are seen, and a name depends on none of the others.
        Combination known = cell.withoutFormulas();
        cell.compute(key, cell.at(key, () -> formula.in(name -> valueOf(name, known))));
        open.removeLast();
    }

    private List<String> keysBehind(String name) {
        return switch (name) {
            case "n", "components" -> List.of();
            case "eta_ratio" -> List.of("optimum");
            case "tau_max" -> OF_CAP;
            case "tau_min" ->
                cell.has(name)
                        ? List.of(name)
                        : with(OF_CAP, "tau_ratio", "p_best", floorIsStart() ? "tau_0" : "tau_min");
            case "tau_ratio" ->
                cell.has(name)
                        ? List.of(name)
                        : with(keysBehind("tau_min"), keysBehind("tau_max").toArray(String[]::new));
            case "tau_0" -> cell.has(name) ? List.of(name) : with(OF_CAP, "tau_min", "tau_ratio", "p_best");
            default -> List.of(name);
        };
    }

    /** An algorithm that has no use for {@code tau_min} takes τ0 for its floor. */
    private boolean floorIsStart() {
        return family.unusedKeys().apply(Set.of()).containsKey("tau_min");
    }

    private static List<String> with(List<String> keys, String... more) {
        return Stream.concat(keys.stream(), Stream.of(more)).toList();
    }

    private Value valueOf(String name, Combination known) {
        if (!name.equals("tau_max") && known.used().get(name) instanceof Number typed) {
            return Value.typed(typed.doubleValue());
        }
        return switch (name) {
            case "n" -> Value.whole(problems.instance(known).maxLength());
            case "components" -> Value.whole(problems.instance(known).components());
            default -> new CellValues(Setups.unchecked(known, family, problems.solved(known))).of(name);
        };
    }
}
