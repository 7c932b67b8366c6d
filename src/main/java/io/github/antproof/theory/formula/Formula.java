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

    /** The relative error allowed for the 50-digit arithmetic, with room for cancellation. */
    private static final BigDecimal OWN_ROUNDING = new BigDecimal("1e-20");

    /** The values of names. It throws {@link UndefinedException} for one that has none. */
    public interface Scope {
        Value of(String name);
    }

    /** Says which names a formula may use, and words the refusal of any other. */
    public record Vocabulary(Set<String> names, BiFunction<String, Collection<String>, String> unknown) {}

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
        if (term.kind() == Term.Kind.NAME && !term.text().equals(EULER) && !vocabulary.names().contains(term.text())) {
            throw term.error(vocabulary.unknown().apply(term.text(), new TreeSet<>(vocabulary.names())));
        }
        if (term.kind() != Term.Kind.FUNCTION) {
            return;
        }
        Integer arguments = Syntax.FUNCTIONS.get(term.text());
        if (arguments == null) {
            throw term.error(vocabulary.names().contains(term.text())
                    ? "`" + term.text() + "` is no function; a product needs a *"
                    : "unknown function `" + term.text() + "`; there are " + String.join(", ", new TreeSet<>(Syntax.FUNCTIONS.keySet())));
        }
        if (arguments == 0 ? term.parts().size() < 2 : term.parts().size() != arguments) {
            throw term.error(term.text() + " takes " + (arguments == 0 ? "two or more arguments" : "one argument"));
        }
    }

    /** The names that it uses. */
    public Set<String> names() {
        return root.all().filter(term -> term.kind() == Term.Kind.NAME && !term.text().equals(EULER)).map(Term::text).collect(Collectors.toCollection(TreeSet::new));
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
        BigDecimal result = evaluate(root, numbers);
        BigDecimal doubt = result.abs().multiply(OWN_ROUNDING, Decimals.USUAL);
        for (Map.Entry<String, Value> input : inputs.entrySet()) {
            if (input.getValue().doubt().signum() > 0) {
                BigDecimal down = shift(result, numbers, input.getKey(), input.getValue().low());
                BigDecimal up = shift(result, numbers, input.getKey(), input.getValue().high());
                doubt = Decimals.add(doubt, down.max(up)).round(Decimals.USUAL);
            }
        }
        return new Value(result, doubt);
    }

    private BigDecimal shift(BigDecimal result, Map<String, BigDecimal> numbers, String name, BigDecimal moved) {
        Map<String, BigDecimal> changed = new HashMap<>(numbers);
        changed.put(name, moved);
        try {
            return Decimals.add(evaluate(root, changed), result.negate()).abs();
        } catch (UndefinedException e) {
            // The input stands at the edge of a domain, and the other direction gives the doubt.
            return BigDecimal.ZERO;
        }
    }

    private static BigDecimal evaluate(Term term, Map<String, BigDecimal> numbers) {
        if (term.kind() == Term.Kind.NUMBER) {
            return new BigDecimal(term.text());
        }
        if (term.kind() == Term.Kind.NAME) {
            return term.text().equals(EULER) ? Decimals.exp(BigDecimal.ONE) : Objects.requireNonNull(numbers.get(term.text()));
        }
        List<BigDecimal> parts = term.parts().stream().map(part -> evaluate(part, numbers)).toList();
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
