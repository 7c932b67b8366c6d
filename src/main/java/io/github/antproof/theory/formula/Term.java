package io.github.antproof.theory.formula;

import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A formula as a tree.
 *
 * @param text the digits of a number, a name, a function's name, or an operator such as {@code ^} or {@code <=}
 * @param parts the arguments or operands; one for a sign
 * @param position where it begins in the formula, from 1
 */
public record Term(Kind kind, String text, List<Term> parts, int position) {
    /** What a term is. */
    public enum Kind {
        NUMBER,
        NAME,
        OPERATOR,
        FUNCTION
    }

    /**
     * Parses a claim's formula for display. It may have any names, and {@code sum(i, from, to, term)}.
     *
     * @throws BadInputException if it is no formula
     */
    public static Term parseRelation(String text) {
        return Syntax.parse(text);
    }

    /** This term and all below it. */
    Stream<Term> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Term::all));
    }

    boolean isComparison() {
        return kind == Kind.OPERATOR && Relation.of(text).isPresent();
    }

    BadInputException error(String cause) {
        return Syntax.error(position, cause);
    }
}
