package io.github.antproof.report.headline;

import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** In how many cells P* reached 1, as Theorem 1 says it will, and what kept the others from showing it. */
final class LimitEvidence {
    private static final int MOST_TOLD = 3;
    private static final int MOST_NUMBERED = 8;

    private LimitEvidence() {}

    static List<String> of(List<Check> checks) {
        List<Check> limits = checks.stream()
                .filter(check -> check.claim().equals(Check.LIMIT) && check.applies())
                .toList();
        List<Check> open = limits.stream()
                .filter(check -> check.verdict() != Outcome.HOLDS)
                .sorted(Comparator.comparingDouble(check -> check.row().number("observed")))
                .toList();
        List<Check> below = open.stream()
                .filter(check -> check.row().number("observed") != 1)
                .toList();
        int reached = limits.size() - open.size();
        int tooFew = open.size() - below.size();
        List<String> sentences = new ArrayList<>();
        if (reached > 0 || !below.isEmpty()) {
            sentences.add((tooFew > 0 ? "The limit P* = 1 was shown in " : "P* reached 1 in ") + Words.number(reached)
                    + " of " + Words.count(limits.size(), "cell") + " with a floor.");
        }
        List<List<Check>> told =
                Groups.first(Groups.by(below, check -> check.row().text("note")), MOST_TOLD);
        told.forEach(
                alike -> sentences.add(cells(alike) + ": " + alike.get(0).row().text("note") + "."));
        int untold = below.size() - told.stream().mapToInt(List::size).sum();
        if (untold > 0) {
            sentences.add("It is below 1 in " + Words.count(untold, "more cell") + "; see claims.csv.");
        }
        if (tooFew > 0) {
            sentences.add("In " + Words.count(tooFew, "cell")
                    + " every run had an optimum, but too few had to search for it to show that P* tends to 1.");
        }
        return sentences;
    }

    private static String cells(List<Check> checks) {
        List<String> numbers = checks.stream()
                .map(check -> Integer.toString(check.cell().number()))
                .toList();
        return checks.size() == 1 ? checks.get(0).cell().heading() : "Cells " + Words.list(numbers, MOST_NUMBERED);
    }
}
