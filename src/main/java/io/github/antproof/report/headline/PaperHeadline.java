package io.github.antproof.report.headline;

import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Culprit;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether the paper holds. "Yes" takes evidence for both main theorems that could have come out otherwise. */
final class PaperHeadline {
    private static final String QUESTION = "Does the paper hold?";
    private static final Set<String> THEOREM_1_BOUNDS = Set.of("theorem-1", "theorem-1-sharp", "theorem-1-step");
    private static final Set<String> THEOREM_2_BOUNDS = Set.of("theorem-2", "theorem-2-sharp");
    private static final String HIGH_START = Symbols.subscripted("τ0 > τmax");
    private static final int MOST_NAMED = 3;

    private final List<Check> checks;
    private final List<String> details = new ArrayList<>();

    private PaperHeadline(List<Check> checks) {
        this.checks = checks;
        details.addAll(CheckCounts.of(checks));
        details.addAll(LimitEvidence.of(checks));
        if (equation3Fails()) {
            details.add("Equation 3 and Proposition 4 both fail as printed when " + HIGH_START
                    + ", which the paper allows. With " + Symbols.subscripted("max(τ0, τmax) in place of τmax")
                    + " both are right, and Theorem 1's conclusion stands.");
        }
    }

    static Optional<Headline> of(List<Check> checks) {
        return checks.isEmpty() ? Optional.empty() : Optional.of(new PaperHeadline(checks).judged());
    }

    private Headline judged() {
        if (!blaming(Culprit.PAPER).isEmpty()) {
            return saying(Outcome.VIOLATED, "No: " + areViolated(Culprit.PAPER) + " where the hypotheses are met.");
        }
        if (!blaming(Culprit.ANTPROOF).isEmpty()) {
            return saying(Outcome.VIOLATED, "In doubt: antproof's own " + areViolated(Culprit.ANTPROOF) + ".");
        }
        if (checks.stream().noneMatch(check -> check.applies() || check.refutes())) {
            return saying(Outcome.DOES_NOT_APPLY, "It promises nothing here: no cell meets a claim's hypotheses.");
        }
        if (!limitReached() && !any(Outcome.HOLDS) && apart().isEmpty()) {
            return saying(
                    Outcome.INCONCLUSIVE,
                    any(Outcome.MOOT)
                            ? "Undecided: what held could not have failed."
                            : "Undecided: no check was conclusive.");
        }
        return unrefuted();
    }

    private Headline unrefuted() {
        if (checks.stream().noneMatch(check -> check.row().has("could_fail"))) {
            details.add("These tables do not say which checks could have failed. Run the experiment again to see.");
            return saying(Outcome.INCONCLUSIVE, "Undecided: nothing is violated" + apart() + ".");
        }
        List<String> lacking = new ArrayList<>();
        if (!limitReached()) {
            lacking.add("a cell that shows P* reaching 1 (" + Check.LIMIT + ")");
        }
        if (!passedATest(THEOREM_1_BOUNDS)) {
            lacking.add("a check of Theorem 1's bound that could have failed");
        }
        boolean first = lacking.isEmpty();
        boolean second = passedATest(THEOREM_2_BOUNDS);
        if (first && second) {
            String scope = any(Outcome.INCONCLUSIVE) ? "wherever these runs decide it" : "in these runs";
            return saying(Outcome.HOLDS, "Yes, " + scope + apart() + ".");
        }
        if (!second) {
            lacking.add("a check of Theorem 2 that could have failed");
        }
        details.add("To decide it takes " + Words.list(lacking) + ".");
        return saying(
                Outcome.INCONCLUSIVE,
                "Undecided: nothing is violated" + apart() + ", but these runs do not show "
                        + (first ? "Theorem 2." : second ? "Theorem 1." : "either main theorem."));
    }

    /** The side bounds that fail, as a clause; empty if none does. */
    private String apart() {
        List<String> faults = new ArrayList<>();
        if (!blaming(Culprit.MISPRINT).isEmpty()) {
            faults.add(Words.count(blaming(Culprit.MISPRINT).size(), "misprinted bound"));
        }
        if (equation3Fails()) {
            faults.add("Equation 3 when " + HIGH_START);
        }
        return faults.isEmpty() ? "" : ", apart from " + Words.list(faults);
    }

    private boolean equation3Fails() {
        return checks.stream().anyMatch(Check::failsAsPrinted);
    }

    private boolean limitReached() {
        return checks.stream()
                .anyMatch(check ->
                        check.claim().equals(Check.LIMIT) && check.applies() && check.verdict() == Outcome.HOLDS);
    }

    private boolean passedATest(Set<String> claims) {
        return checks.stream().anyMatch(check -> claims.contains(check.claim()) && check.outcome() == Outcome.HOLDS);
    }

    private boolean any(Outcome outcome) {
        return checks.stream().anyMatch(check -> check.outcome() == outcome);
    }

    private List<String> blaming(Culprit culprit) {
        return checks.stream()
                .filter(check -> check.culprit() == culprit)
                .map(Check::claim)
                .distinct()
                .toList();
    }

    private String areViolated(Culprit culprit) {
        List<String> claims = blaming(culprit);
        return Words.list(claims, MOST_NAMED) + (claims.size() == 1 ? " is violated" : " are violated");
    }

    private Headline saying(Outcome tone, String answer) {
        return new Headline(QUESTION, tone, answer, List.copyOf(details));
    }
}
