package io.github.antproof.report.headline;

import io.github.antproof.report.read.Author;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Culprit;
import io.github.antproof.report.read.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A question with its answer, which says no more than the tables do. All its text is markup.
 *
 * @param tone the outcome whose colour it takes
 * @param details the evidence, the most important first
 */
public record Headline(String question, Outcome tone, String answer, List<String> details) {
    /** One for each party that the checks bear on: a user's rule, a user's claims and the paper. Violations first. */
    public static List<Headline> of(List<Check> checks) {
        Set<String> brokenRules = checks.stream()
                .filter(check -> check.culprit() == Culprit.RULE)
                .map(check -> check.cell().algorithm())
                .collect(Collectors.toSet());
        List<Check> users = checks.stream()
                .filter(check -> check.wording().author() == Author.USER)
                .toList();
        // A rule that breaks its promise is outside the proof, so its cells speak neither for nor against the paper.
        List<Check> papers = checks.stream()
                .filter(check -> check.wording().author() != Author.USER)
                .filter(check -> !brokenRules.contains(check.cell().algorithm()))
                .toList();
        return Stream.of(RuleHeadline.of(checks), ConjectureHeadline.of(users), PaperHeadline.of(papers))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(headline -> headline.tone != Outcome.VIOLATED))
                .toList();
    }

    /** As one paragraph. */
    public String text() {
        return (question + " " + answer + " " + String.join(" ", details)).strip();
    }
}
