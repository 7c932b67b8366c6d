package io.github.antproof.report;

import io.github.antproof.report.answer.Answer;
import io.github.antproof.report.headline.Headline;
import io.github.antproof.report.headline.HorizonHeadline;
import io.github.antproof.report.headline.StallHeadline;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the terminal and the page say first, in this order.
 *
 * @param title the user's; may be empty
 * @param waits how long the search takes, if that comes before the claims
 */
record Opening(String title, Optional<Answer> waits, List<Headline> headlines) {
    static Opening of(Results results) {
        boolean wanted = results.cells().stream()
                .anyMatch(cell -> cell.row().text("lead").equals("waits"));
        boolean tested = results.checks().stream().anyMatch(Opening::decided);
        String title = results.cells().stream()
                .map(cell -> cell.row().text("title"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
        Optional<Answer> waits = wanted || !tested ? Answer.of(results) : Optional.empty();
        List<Headline> headlines = new ArrayList<>();
        if (waits.isEmpty() && !tested) {
            headlines.add(HorizonHeadline.of(results));
        }
        headlines.addAll(Headline.of(results.checks()));
        StallHeadline.of(results).ifPresent(headlines::add);
        return new Opening(title, waits, headlines);
    }

    private static boolean decided(Check check) {
        return check.refutes() || (check.applies() && check.verdict() != Outcome.INCONCLUSIVE);
    }
}
