package io.github.antproof.report.headline;

import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What became of the claims that the user wrote. */
final class ConjectureHeadline {
    private static final int MOST_NAMED = 3;

    private ConjectureHeadline() {}

    static Optional<Headline> of(List<Check> checks) {
        List<ClaimSummary> findings = ClaimSummary.of(checks).stream()
                .sorted(Comparator.comparing(ClaimSummary::outcome))
                .toList();
        if (findings.isEmpty()) {
            return Optional.empty();
        }
        List<List<ClaimSummary>> byOutcome = Groups.by(findings, ClaimSummary::outcome);
        Outcome tone = findings.get(0).outcome();
        if (tone == Outcome.HOLDS && byOutcome.size() > 1) {
            tone = Outcome.INCONCLUSIVE;
        }
        String opening = switch (tone) {
            case VIOLATED -> "No: ";
            case HOLDS -> "So far: ";
            default -> "Undecided: ";
        };
        List<String> details = new ArrayList<>(CheckCounts.of(checks));
        if (findings.stream().anyMatch(finding -> finding.outcome() == Outcome.HOLDS)) {
            details.add("Runs can refute a claim, but not prove it.");
        }
        return Optional.of(new Headline(
                findings.size() == 1 ? "Does your claim hold?" : "Do your claims hold?",
                tone,
                byOutcome.stream().map(ConjectureHeadline::told).collect(Collectors.joining("; ", opening, ".")),
                details));
    }

    private static String told(List<ClaimSummary> alike) {
        boolean one = alike.size() == 1;
        return Words.list(alike.stream().map(ClaimSummary::claim).toList(), MOST_NAMED)
                + switch (alike.get(0).outcome()) {
                    case VIOLATED -> one ? " is violated" : " are violated";
                    case HOLDS -> (one ? " holds" : " hold") + " wherever these runs test " + (one ? "it" : "them");
                    case MOOT -> " could not have failed in these runs";
                    case INCONCLUSIVE -> one ? " is inconclusive" : " are inconclusive";
                    case DOES_NOT_APPLY -> (one ? " applies" : " apply") + " to no cell";
                };
    }
}
