package io.github.antproof.theory.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Comparisons of formulas, joined by {@code and}. */
public final class Condition {
    private record Comparison(Formula left, Relation relation, Formula right) {}

    private static final Pattern AND = Pattern.compile("(?i)\\band\\b|&&");

    private final List<Comparison> comparisons = new ArrayList<>();

    private final String text;

    private Condition(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /**
     * Reads a condition.
     *
     * @throws BadInputException naming the character and the cause
     */
    public static Condition parse(String text, Formula.Vocabulary vocabulary) {
        Condition condition = new Condition(text.strip());
        Matcher and = AND.matcher(text);
        int from = 0;
        for (; and.find(); from = and.end()) {
            condition.add(text, from, and.start(), vocabulary);
        }
        condition.add(text, from, text.length(), vocabulary);
        return condition;
    }

    private void add(String whole, int from, int to, Formula.Vocabulary vocabulary) {
        // Padded, so that messages count characters from the start of the whole condition.
        Term term = Syntax.parse(" ".repeat(from) + whole.substring(from, to));
        if (!term.isComparison()) {
            throw term.error("a condition needs one of <=, >=, <, > and =");
        }
        comparisons.add(new Comparison(
                Formula.of(term.parts().get(0), vocabulary),
                Relation.of(term.text()).orElseThrow(),
                Formula.of(term.parts().get(1), vocabulary)));
    }

    /**
     * Whether every comparison is true. A later one is not evaluated once an earlier one is false.
     *
     * @throws UndefinedException if one has no value
     */
    public boolean holdsIn(Formula.Scope scope) {
        return comparisons.stream().allMatch(one -> one.relation.holds(one.left.in(scope), one.right.in(scope)));
    }
}
