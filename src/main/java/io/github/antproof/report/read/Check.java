package io.github.antproof.report.read;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Rounding;
import java.util.Locale;
import java.util.Optional;

/**
 * A row of claims.csv: one claim in one cell.
 *
 * @param outcome what the check counts as
 * @param verdict what the measurement says, whether or not the claim applies
 * @param relation of the observed value to the bound: {@code <=}, {@code >=}, {@code =} or empty
 */
public record Check(
        CellRow cell,
        TableRow row,
        ClaimText wording,
        Outcome outcome,
        Outcome verdict,
        Culprit culprit,
        String relation) {
    /** Theorem 1's conclusion. Only a proof can violate it, so it is told by how often P* reached 1. */
    public static final String LIMIT = "theorem-1-limit";

    private static final String USER_RULE = "class:";
    private static final double ROUNDING = 1e-6;

    static Check of(CellRow cell, TableRow row) {
        ClaimText wording = ClaimText.of(row);
        Outcome verdict = Outcome.valueOf(
                row.oneOf("verdict", "holds", "violated", "inconclusive").toUpperCase(Locale.ROOT));
        boolean moot = row.oneOf("could_fail", "true", "false", "").equals("false") && verdict == Outcome.HOLDS;
        Outcome outcome = row.oneOf("applies", "true", "false").equals("false")
                ? Outcome.DOES_NOT_APPLY
                : moot ? Outcome.MOOT : verdict;
        Culprit culprit = outcome == Outcome.VIOLATED ? culprit(cell, row, wording.author()) : Culprit.NOBODY;
        return new Check(cell, row, wording, outcome, verdict, culprit, row.oneOf("relation", "<=", ">=", "=", ""));
    }

    /** Tables of release 1 blame nobody, so there it follows from the algorithm and the claim. */
    private static Culprit culprit(CellRow cell, TableRow row, Author author) {
        String blame = row.oneOf("blame", "paper", "antproof", "rule", "conjecture", "misprint", "");
        if (author == Author.USER) {
            return Culprit.CONJECTURE;
        }
        // The code of a user's rule is unknown, so its runs cannot convict a theorem.
        if (cell.algorithm().startsWith(USER_RULE) && !blame.equals("misprint")) {
            return Culprit.RULE;
        }
        if (!blame.isEmpty()) {
            return Culprit.valueOf(blame.toUpperCase(Locale.ROOT));
        }
        return row.flag("misprint") ? Culprit.MISPRINT : author == Author.PAPER ? Culprit.PAPER : Culprit.ANTPROOF;
    }

    public String claim() {
        return row.text("claim");
    }

    public boolean applies() {
        return outcome != Outcome.DOES_NOT_APPLY;
    }

    /** The claim is a known misprint, and nothing else is at fault in this cell. */
    boolean misprint() {
        return row.flag("misprint") && (culprit == Culprit.MISPRINT || culprit == Culprit.NOBODY);
    }

    /** Equation 3 fails because τ0 > τmax. The paper allows that, so it is the fault that Proposition 4 has too. */
    public boolean failsAsPrinted() {
        return claim().equals("equation-3")
                && !applies()
                && verdict == Outcome.VIOLATED
                && !cell.algorithm().startsWith(USER_RULE)
                && row.text("note").contains("tau_0 <= tau_max");
    }

    /** Violated, or else false as it is printed. */
    public boolean refutes() {
        return outcome == Outcome.VIOLATED || failsAsPrinted();
    }

    /** The conclusion is false in a cell for which it was never promised. */
    public boolean failsOutsideHypotheses() {
        return verdict == Outcome.VIOLATED && !refutes();
    }

    public boolean surprises() {
        return row.has("expected") && !row.text("expected").equals(verdict.words);
    }

    /** The outcome in words; for a claim that does not apply, with what was measured all the same. */
    public String words() {
        if (failsAsPrinted()) {
            return "fails as printed";
        }
        if (!applies()) {
            return outcome.words
                    + (verdict == Outcome.INCONCLUSIVE ? "" : verdict == Outcome.HOLDS ? " (is met)" : " (fails)");
        }
        return claim().equals(LIMIT) && verdict == Outcome.HOLDS ? "P* reached 1" : outcome.words + culprit.remark;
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

    /** Such as "73 at t = 80, claimed ≤ 29", as markup; empty if nothing was observed. */
    public String measurement() {
        if (!row.has("observed")) {
            return "";
        }
        return Markup.number(observed())
                + (row.has("t") ? " at t = " + Markup.number(Rounding.full(row.digits("t"))) : "")
                + (row.has("bound") ? ", claimed " + promise() : "");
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

    /** The arguments with which {@code replay} shows the witness; a statistical claim has none. */
    public Optional<String> witness() {
        return row.has("run")
                ? Optional.of("--cell " + cell.number() + " --run " + row.digits("run"))
                : Optional.empty();
    }
}
