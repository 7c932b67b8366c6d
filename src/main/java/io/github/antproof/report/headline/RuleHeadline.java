package io.github.antproof.report.headline;

import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Culprit;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names each update rule of the user's that breaks a promise, and the promise behind the first claim violated. */
final class RuleHeadline {
    private static final int MOST_NAMED = 4;

    private RuleHeadline() {}

    static Optional<Headline> of(List<Check> checks) {
        List<List<Check>> rules = Groups.by(
                checks.stream().filter(check -> check.culprit() == Culprit.RULE).toList(),
                check -> check.cell().algorithm());
        if (rules.isEmpty()) {
            return Optional.empty();
        }
        List<String> details = new ArrayList<>();
        rules.forEach(rule -> details.add(evidence(rule)));
        details.add("This says nothing against the paper, whose proof covers only rules that keep such promises.");
        String answer = rules.stream()
                .map(rule -> name(rule) + " breaks its promise to " + promise(rule.get(0)))
                .collect(Collectors.joining("; ", "No: ", "."));
        return Optional.of(new Headline(
                rules.size() == 1 ? "Does your rule keep its promises?" : "Do your rules keep their promises?",
                Outcome.VIOLATED,
                answer,
                details));
    }

    private static String evidence(List<Check> rule) {
        List<String> claims = rule.stream().map(Check::claim).distinct().toList();
        return name(rule) + " violates " + Words.list(claims, MOST_NAMED) + " in "
                + Words.count(Groups.by(rule, check -> check.cell().number()).size(), "cell") + ".";
    }

    private static String name(List<Check> rule) {
        return rule.get(0).cell().algorithmName().replaceFirst("^class:", "");
    }

    /** Tables of release 1 name no promise. */
    private static String promise(Check check) {
        return check.row().has("promise") ? check.row().text("promise") : "obey " + check.claim();
    }
}
