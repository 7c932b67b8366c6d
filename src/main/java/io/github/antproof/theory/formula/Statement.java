package io.github.antproof.theory.formula;

import java.util.Collection;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** "quantity, relation, formula": what a user's claim checks. */
public record Statement(String text, String quantity, Relation relation, Formula bound) {
    /**
     * Reads a statement.
     *
     * @param quantities what may stand on the left
     * @param right what the formula beside each quantity may use
     * @throws BadInputException naming the character and the cause
     */
    public static Statement parse(
            String text, Formula.Vocabulary quantities, Function<String, Formula.Vocabulary> right) {
        Term term = Syntax.parse(text);
        Relation relation = Optional.of(term)
                .filter(Term::isComparison)
                .flatMap(any -> Relation.of(term.text()))
                .filter(sign -> sign != Relation.BELOW && sign != Relation.ABOVE)
                .orElseThrow(() -> term.error("a check is a measured quantity, one of <=, >= and =, and a formula"));
        Term left = term.parts().get(0);
        Collection<String> known = new TreeSet<>(quantities.names());
        if (left.kind() != Term.Kind.NAME) {
            throw left.error("the left side must be one measured quantity: " + String.join(", ", known));
        }
        if (!known.contains(left.text())) {
            throw left.error(quantities.unknown().apply(left.text(), known));
        }
        return new Statement(
                text.strip(), left.text(), relation, Formula.of(term.parts().get(1), right.apply(left.text())));
    }
}
