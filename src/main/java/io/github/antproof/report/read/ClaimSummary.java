package io.github.antproof.report.read;

import io.github.antproof.claims.Claim;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/**
 * One claim over all cells.
 *
 * @param closest the check that speaks for them: the worst violation, or else the nearest miss
 */
public record ClaimSummary(List<Check> checks, Check closest) {
    private static final Comparator<Check> MOST_TELLING = Comparator.comparing(Check::outcome)
            .thenComparing(Check::verdict)
            .thenComparing(check -> !check.row().has("observed"))
            .thenComparing(Check::exceedsBoundYetHolds)
            .thenComparingDouble(Check::slack)
            // Among bounds that are met exactly, 35 of 35 says more than 1 of 1.
            .thenComparingDouble(check -> -check.row().number("bound"));

    /** In the paper's order, which the table loses if its first cell checks only some claims. */
    public static List<ClaimSummary> of(Results results) {
        List<String> order = Claim.all().stream().map(Claim::name).toList();
        return Groups.by(results.checks(), Check::claim).stream()
                .map(checks -> new ClaimSummary(
                        checks, checks.stream().min(MOST_TELLING).orElseThrow()))
                .sorted(Comparator.comparingInt(
                        finding -> order.contains(finding.claim()) ? order.indexOf(finding.claim()) : order.size()))
                .toList();
    }

    public String claim() {
        return closest.claim();
    }

    public String statement() {
        return Symbols.subscripted(closest.row().text("statement"));
    }

    public Outcome outcome() {
        return closest.outcome();
    }

    public boolean misprint() {
        return checks.stream().anyMatch(Check::misprint);
    }

    /** The name, with the mark of a misprint if it is one, whether or not these runs expose it. */
    public String marked(String mark) {
        return claim() + (misprint() ? mark : "");
    }

    /** A sharp or corrected form, which the paper's authors never claimed. */
    public boolean ours() {
        return claim().endsWith("-sharp") || claim().endsWith("-corrected");
    }

    public long count(Outcome outcome) {
        return checks.stream().filter(check -> check.outcome() == outcome).count();
    }

    public long failuresOutsideHypotheses() {
        return checks.stream().filter(Check::failsOutsideHypotheses).count();
    }

    /** The verdict in words, which never lets an inconclusive cell pass for one that holds. */
    public String verdict() {
        if (outcome() == Outcome.HOLDS && count(Outcome.INCONCLUSIVE) > 0) {
            return "holds where decided";
        }
        return outcome() == Outcome.VIOLATED ? closest.words() : outcome().words;
    }

    /** How many cells had each outcome, in words. */
    public String tally() {
        StringJoiner tally = new StringJoiner(", ");
        for (Outcome outcome : Outcome.values()) {
            if (count(outcome) > 0) {
                tally.add(outcome.words + " in " + Words.number(count(outcome)));
            }
        }
        long failures = failuresOutsideHypotheses();
        return tally + (failures == 0 ? "" : " (and fails in " + Words.number(failures) + " of those)");
    }
}
