package io.github.antproof.theory.formula;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A user's formula whose names and functions have been checked. It is data, and can call nothing. */
public final class Formula {
    private static final String EULER = "e";

    private static final Set<String> ROUNDED = Set.of("/", "^", "ln", "exp", "sqrt");

    /** The values of names. It throws {@link UndefinedException} for one that has none. */
    public interface Scope {
        Value of(String name);
    }

    /** Says which names a formula may use, and words the refusal of any other. */
    public record Vocabulary(Set<String> names, BiFunction<String, Collection<String>, String> unknown) {}

    /** A term's value, and its value had each rounded step below it come out a little differently. */
    private record Computed(BigDecimal number, BigDecimal nudged) {
        BigDecimal noise() {
            return Decimals.add(number, nudged.negate()).abs();
        }
    }

    private final Term root;

    private Formula(Term root) {
        this.root = root;
    }

    /**
     * Reads a formula that gives a number.
     *
     * @throws BadInputException naming the character and the cause
     */
    public static Formula parse(String text, Vocabulary vocabulary) {
        return of(Syntax.parse(text), vocabulary);
    }

    static Formula of(Term root, Vocabulary vocabulary) {
        root.all().forEach(term -> check(term, vocabulary));
        return new Formula(root);
    }

    private static void check(Term term, Vocabulary vocabulary) {
        if (term.isComparison()) {
            throw term.error("`" + term.text() + "` stands where a number should be computed");
        }
        if (term.kind() == Term.Kind.NAME
                && !term.text().equals(EULER)
                && !vocabulary.names().contains(term.text())) {
            throw term.error(vocabulary.unknown().apply(term.text(), new TreeSet<>(vocabulary.names())));
        }
        if (term.kind() != Term.Kind.FUNCTION) {
            return;
        }
        Integer arguments = Syntax.FUNCTIONS.get(term.text());
        if (arguments == null) {
            throw term.error(
                    vocabulary.names().contains(term.text())
                            ? "`" + term.text() + "` is no function; a product needs a *"
                            : "unknown function `" + term.text() + "`; there are "
                                    + String.join(", ", new TreeSet<>(Syntax.FUNCTIONS.keySet())));
        }
        if (arguments == 0 ? term.parts().size() < 2 : term.parts().size() != arguments) {
            throw term.error(term.text() + " takes " + (arguments == 0 ? "two or more arguments" : "one argument"));
        }
    }

    /** The names that it uses. */
    public Set<String> names() {
        return root.all()
                .filter(term -> term.kind() == Term.Kind.NAME && !term.text().equals(EULER))
                .map(Term::text)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Its value. The doubt is what the doubts of its inputs can change, found by moving each in turn.
     *
     * @throws UndefinedException if it has none
     */
    public Value in(Scope scope) {
        Map<String, Value> inputs = new TreeMap<>();
        names().forEach(name -> inputs.put(name, scope.of(name)));
        Map<String, BigDecimal> numbers = new HashMap<>();
        inputs.forEach((name, input) -> numbers.put(name, input.number()));
        Computed computed = evaluate(root, numbers);
        BigDecimal result = computed.number;
        BigDecimal doubt = computed.noise().round(Decimals.USUAL);
        for (Map.Entry<String, Value> input : inputs.entrySet()) {
            if (input.getValue().doubt().signum() > 0) {
                BigDecimal down =
                        shift(result, numbers, input.getKey(), input.getValue().low());
                BigDecimal up =
                        shift(result, numbers, input.getKey(), input.getValue().high());
                doubt = Decimals.add(doubt, down.max(up)).round(Decimals.USUAL);
            }
        }
        return new Value(result, doubt);
    }

    private BigDecimal shift(BigDecimal result, Map<String, BigDecimal> numbers, String name, BigDecimal moved) {
        Map<String, BigDecimal> changed = new HashMap<>(numbers);
        changed.put(name, moved);
        try {
            return Decimals.add(evaluate(root, changed).number, result.negate()).abs();
        } catch (UndefinedException e) {
            // The input stands at the edge of a domain, and the other direction gives the doubt.
            return BigDecimal.ZERO;
        }
    }

    private static Computed evaluate(Term term, Map<String, BigDecimal> numbers) {
        if (term.parts().isEmpty()) {
            BigDecimal number = term.kind() == Term.Kind.NUMBER
                    ? new BigDecimal(term.text())
                    : term.text().equals(EULER)
                            ? Decimals.exp(BigDecimal.ONE)
                            : Objects.requireNonNull(numbers.get(term.text()));
            return new Computed(number, term.text().equals(EULER) ? Decimals.nudge(number, term.position()) : number);
        }
        List<Computed> parts =
                term.parts().stream().map(part -> evaluate(part, numbers)).toList();
        BigDecimal number = apply(term, parts.stream().map(Computed::number).toList());
        BigDecimal nudged =
                parts.stream().allMatch(part -> part.noise().signum() == 0) ? number : applyNudged(term, parts, number);
        Computed computed =
                new Computed(number, ROUNDED.contains(term.text()) ? Decimals.nudge(nudged, term.position()) : nudged);
        // What is left of ln(4)/ln(2) - 2 is rounding alone, where 1 - (1 - p) leaves p, however small.
        return computed.noise().compareTo(number.abs()) > 0 ? new Computed(BigDecimal.ZERO, BigDecimal.ZERO) : computed;
    }

    private static BigDecimal applyNudged(Term term, List<Computed> parts, BigDecimal otherwise) {
        try {
            return apply(term, parts.stream().map(Computed::nudged).toList());
        } catch (UndefinedException e) {
            return otherwise;
        }
    }

    private static BigDecimal apply(Term term, List<BigDecimal> parts) {
        BigDecimal last = parts.get(parts.size() - 1);
        BigDecimal first = parts.size() == 1 ? BigDecimal.ZERO : parts.get(0);
        return switch (term.text()) {
            case "+" -> Decimals.add(first, last);
            case "-" -> Decimals.add(first, last.negate());
            case "*" -> Decimals.multiply(first, last);
            case "/" -> Decimals.divide(first, last);
            case "^" -> Decimals.power(first, last);
            case "ln" -> Decimals.ln(last);
            case "exp" -> Decimals.exp(last);
            case "sqrt" -> Decimals.sqrt(last);
            case "ceil" -> Decimals.ceil(last);
            case "floor" -> Decimals.floor(last);
            case "min" -> Collections.min(parts);
            case "max" -> Collections.max(parts);
            default -> throw new IllegalStateException("not checked: " + term.text());
        };
    }
}
