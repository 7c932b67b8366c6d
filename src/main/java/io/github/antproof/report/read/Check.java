package io.github.antproof.report.read;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Rounding;
import java.util.Locale;
import java.util.Optional;

/**
 * A row of claims.csv: one claim in one cell.
 *
 * @param verdict what the measurement says, whether or not the claim applies
 * @param relation of the observed value to the bound: {@code <=}, {@code >=}, {@code =} or empty
 */
public record Check(
        CellRow cell, TableRow row, String claim, boolean applies, Outcome verdict, boolean misprint, String relation) {
    private static final double ROUNDING = 1e-6;

    static Check of(CellRow cell, TableRow row) {
        return new Check(
                cell,
                row,
                row.text("claim"),
                row.oneOf("applies", "true", "false").equals("true"),
                Outcome.valueOf(row.oneOf("verdict", "holds", "violated", "inconclusive")
                        .toUpperCase(Locale.ROOT)),
                row.oneOf("misprint", "true", "false", "").equals("true"),
                row.oneOf("relation", "<=", ">=", "=", ""));
    }

    Outcome outcome() {
        return applies ? verdict : Outcome.DOES_NOT_APPLY;
    }

    /** The conclusion is false in a cell where the paper never promised it. */
    boolean failsOutsideHypotheses() {
        return !applies && verdict == Outcome.VIOLATED;
    }

    public boolean surprises() {
        return row.has("expected") && !row.text("expected").equals(verdict.words);
    }

    /** The outcome in words; for a claim that does not apply, with what was measured all the same. */
    public String words() {
        if (applies) {
            return verdict.words + (misprint && verdict == Outcome.VIOLATED ? " (misprint)" : "");
        }
        return outcome().words
                + (verdict == Outcome.INCONCLUSIVE ? "" : verdict == Outcome.HOLDS ? " (is met)" : " (fails)");
    }

    public String observed() {
        return Rounding.beside(row.digits("observed"), row.digits("bound"), verdict == Outcome.VIOLATED);
    }

    public String bound() {
        return Rounding.beside(row.digits("bound"), row.digits("observed"), verdict == Outcome.VIOLATED);
    }

    /** The bound behind its relation, as markup. */
    public String promise() {
        String sign = relation.replace("<=", "≤").replace(">=", "≥");
        return row.has("bound") ? (sign + " " + Markup.number(bound())).strip() : "";
    }

    /** Decades to spare before the claim breaks: negative once it has, infinite if there is nothing to compare. */
    public double slack() {
        if (!row.has("observed") || !row.has("bound")) {
            return Double.POSITIVE_INFINITY;
        }
        double excess = Rounding.log10(row.digits("observed")) - Rounding.log10(row.digits("bound"));
        if (Double.isNaN(excess)) {
            return 0; // both are 0
        }
        return switch (relation) {
            case ">=" -> excess;
            case "<=" -> -excess;
            default -> -Math.abs(excess);
        };
    }

    /** Proposition 1 lists τmax as its bound but is tested against a ceiling that starts at τ0, which may be higher. */
    boolean exceedsBoundYetHolds() {
        return verdict == Outcome.HOLDS && relation.equals("<=") && slack() < -ROUNDING;
    }

    /** The command that shows the witness, from its {@link Provenance#replay opening}; a statistical claim has none. */
    public Optional<String> replay(String opening) {
        return row.has("run")
                ? Optional.of(opening + " --cell " + cell.number() + " --run " + row.digits("run"))
                : Optional.empty();
    }
}
