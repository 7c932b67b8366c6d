package io.github.antproof.report.read;

import io.github.antproof.claims.Claim;
import io.github.antproof.report.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * One claim over all cells.
 *
 * @param closest the check that speaks for them: the worst violation, or else the nearest miss
 */
public record ClaimSummary(List<Check> checks, Check closest) {
    private static final Comparator<Check> MOST_TELLING = Comparator.comparing(Check::culprit)
            .thenComparing(check -> !check.refutes())
            .thenComparing(Check::outcome)
            .thenComparing(Check::verdict)
            .thenComparing(check -> !check.row().has("observed"))
            .thenComparing(Check::exceedsBoundYetHolds)
            .thenComparingDouble(Check::slack)
            // Among bounds that are met exactly, 35 of 35 says more than 1 of 1.
            .thenComparingDouble(check -> -check.row().number("bound"));

    /** In the paper's order, which the table loses if its first cell checks only some claims; users' claims last. */
    public static List<ClaimSummary> of(List<Check> all) {
        List<String> order = Claim.all().stream().map(Claim::name).toList();
        return Groups.by(all, Check::claim).stream()
                .map(checks -> new ClaimSummary(
                        checks, checks.stream().min(MOST_TELLING).orElseThrow()))
                .sorted(Comparator.comparingInt(
                        finding -> order.contains(finding.claim()) ? order.indexOf(finding.claim()) : order.size()))
                .toList();
    }

    public String claim() {
        return closest.claim();
    }

    public ClaimText wording() {
        return closest.wording();
    }

    public boolean users() {
        return wording().author() == Author.USER;
    }

    public Outcome outcome() {
        return closest.outcome();
    }

    public boolean misprint() {
        return closest.misprint();
    }

    /** The name, with the mark of a misprint if it is one, whether or not these runs expose it. */
    public String marked(String mark) {
        return claim() + (misprint() ? mark : "");
    }

    public long count(Outcome outcome) {
        return checks.stream().filter(check -> check.outcome() == outcome).count();
    }

    /** The checks that pass the test, the most telling first. */
    public List<Check> checks(Predicate<Check> test) {
        return checks.stream().filter(test).sorted(MOST_TELLING).toList();
    }

    /** The verdict in words, which never lets an inconclusive cell pass for one that holds. */
    public String verdict() {
        if (limitReached()) {
            long reached = count(Outcome.HOLDS) + count(Outcome.MOOT);
            return "P* reached 1 in " + Words.number(reached) + " of "
                    + Words.number(reached + count(Outcome.INCONCLUSIVE));
        }
        if (outcome() == Outcome.HOLDS && count(Outcome.INCONCLUSIVE) > 0) {
            return "holds where decided";
        }
        return closest.refutes() ? closest.words() : outcome().words;
    }

    /** The verdict's class in the style sheet. */
    public String style() {
        if (closest.failsAsPrinted() || closest.culprit() == Culprit.MISPRINT) {
            return "as-printed";
        }
        return (limitReached() ? Outcome.HOLDS : outcome()).style();
    }

    /** How many cells had each outcome, in words. */
    public String tally() {
        StringJoiner tally = new StringJoiner(", ");
        for (Outcome outcome : Outcome.values()) {
            if (count(outcome) > 0) {
                tally.add(outcome.words + " in " + Words.number(count(outcome)));
            }
        }
        long failures = checks(check -> !check.applies() && check.verdict() == Outcome.VIOLATED)
                .size();
        return tally + (failures == 0 ? "" : " (and fails in " + Words.number(failures) + " of those)");
    }

    private boolean limitReached() {
        return claim().equals(Check.LIMIT) && closest.applies() && closest.verdict() == Outcome.HOLDS;
    }
}
