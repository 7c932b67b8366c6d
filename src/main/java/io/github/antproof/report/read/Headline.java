package io.github.antproof.report.read;

import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The answer to "does the paper hold?", which says no more than the findings do.
 *
 * @param tone the outcome whose colour it takes
 */
public record Headline(Outcome tone, String answer, String evidence) {
    public static final String QUESTION = "Does the paper hold?";

    private static final Set<String> MAIN_THEOREMS = Set.of("theorem-1", "theorem-2");
    private static final int MOST_NAMED = 3;

    public static Headline of(List<ClaimSummary> findings) {
        if (findings.isEmpty()) {
            return new Headline(
                    Outcome.DOES_NOT_APPLY,
                    "Not tested.",
                    "This experiment checks no claim; it measures P*(t) and the best cost.");
        }
        List<ClaimSummary> violated = findings.stream()
                .filter(finding -> finding.outcome() == Outcome.VIOLATED)
                .toList();
        List<ClaimSummary> papers = violated.stream()
                .filter(finding -> !finding.misprint() && !finding.ours())
                .toList();
        List<ClaimSummary> ours = violated.stream().filter(ClaimSummary::ours).toList();
        String evidence = evidence(findings);
        if (!papers.isEmpty()) {
            return new Headline(
                    Outcome.VIOLATED, "No: " + areViolated(papers) + " where the hypotheses are met.", evidence);
        }
        if (!ours.isEmpty()) {
            return new Headline(Outcome.VIOLATED, "In doubt: antproof's own " + areViolated(ours) + ".", evidence);
        }
        if (total(findings, Outcome.HOLDS) > 0) {
            return unrefuted(findings, violated.size(), evidence);
        }
        if (!violated.isEmpty()) {
            return new Headline(
                    Outcome.INCONCLUSIVE,
                    "Only misprinted bounds were decided: " + areViolated(violated) + ".",
                    evidence);
        }
        return total(findings, Outcome.INCONCLUSIVE) > 0
                ? new Headline(Outcome.INCONCLUSIVE, "Undecided: no check was conclusive.", evidence)
                : new Headline(
                        Outcome.DOES_NOT_APPLY, "Not tested: no cell meets the hypotheses of any claim.", evidence);
    }

    private static Headline unrefuted(List<ClaimSummary> findings, int misprints, String evidence) {
        String apart = misprints == 0 ? "" : ", apart from " + Words.count(misprints, "misprinted bound");
        long theorems = findings.stream()
                .filter(finding -> MAIN_THEOREMS.contains(finding.claim()) && finding.outcome() == Outcome.HOLDS)
                .count();
        if (theorems < MAIN_THEOREMS.size()) {
            return new Headline(
                    Outcome.INCONCLUSIVE,
                    "No violation found" + apart + ", but these runs do not decide both main theorems.",
                    evidence);
        }
        String scope =
                total(findings, Outcome.INCONCLUSIVE) > 0 ? "Yes, wherever these runs decide it" : "Yes, in these runs";
        return new Headline(Outcome.HOLDS, scope + apart + ".", evidence);
    }

    private static String evidence(List<ClaimSummary> findings) {
        long holds = total(findings, Outcome.HOLDS);
        long violated = total(findings, Outcome.VIOLATED);
        long open = total(findings, Outcome.INCONCLUSIVE);
        long outside = total(findings, Outcome.DOES_NOT_APPLY);
        long failures = findings.stream()
                .mapToLong(ClaimSummary::failuresOutsideHypotheses)
                .sum();
        List<String> parts = new ArrayList<>(List.of(Words.count(holds, "holds", "hold")));
        parts.add(violated == 0 ? "none is violated" : Words.count(violated, "is", "are") + " violated");
        if (open > 0) {
            parts.add(Words.count(open, "is", "are") + " inconclusive");
        }
        long applying = holds + violated + open;
        String inside = applying == 0
                ? ""
                : "Of " + Words.count(applying, "check that applies", "checks that apply") + ", " + Words.list(parts)
                        + ".";
        String failing = failures == 0
                ? "."
                : "; in " + Words.number(failures) + " of those the conclusion fails, which refutes nothing.";
        return outside == 0
                ? inside
                : (inside + " In " + Words.count(outside, "check") + " a hypothesis is not met" + failing).strip();
    }

    private static String areViolated(List<ClaimSummary> findings) {
        List<String> names = new ArrayList<>(Groups.first(findings, MOST_NAMED).stream()
                .map(ClaimSummary::claim)
                .toList());
        if (findings.size() > MOST_NAMED) {
            names.add((findings.size() - MOST_NAMED) + " more");
        }
        return Words.list(names) + (findings.size() == 1 ? " is violated" : " are violated");
    }

    private static long total(List<ClaimSummary> findings, Outcome outcome) {
        return findings.stream().mapToLong(finding -> finding.count(outcome)).sum();
    }
}
