package io.github.antproof.report.answer;

import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import java.util.Comparator;
import java.util.Optional;

/** What waits.csv adds to a contest: the mean wait, and whether restarts shorten it. */
record MeanWords(Results results, Contest contest) {
    /** The leader's mean, if none of its runs is censored. */
    Optional<String> mean() {
        return waits(contest.leader())
                .filter(row -> row.has("mean"))
                .map(row -> "The mean wait" + with(contest.leader()) + " is " + AnswerWords.iterations(row, "mean")
                        + AnswerWords.range(row, "mean_lower", "mean_upper")
                        + ", unless some runs stall too rarely to be seen here.");
    }

    /** The shortest mean wait among the cells in which restarts help significantly. */
    Optional<String> restart() {
        return contest.standings().stream()
                .filter(standing ->
                        waits(standing).filter(row -> row.flag("restart_helps")).isPresent())
                .min(Comparator.comparingDouble(
                        standing -> waits(standing).orElseThrow().number("restart_mean")))
                .map(this::restart);
    }

    private String restart(Standing standing) {
        TableRow row = waits(standing).orElseThrow();
        return "Restarts help" + with(standing) + ": starting afresh after " + AnswerWords.iterations(row, "restart_at")
                + " cuts the mean wait" + (row.has("mean") ? " from " + AnswerWords.number(row, "mean") : "") + " to "
                + AnswerWords.number(row, "restart_mean") + AnswerWords.range(row, "restart_lower", "restart_upper")
                + ", as measured on runs that had no say in that period.";
    }

    private String with(Standing standing) {
        return contest.rivals().isEmpty() ? "" : " with " + contest.name(standing);
    }

    private Optional<TableRow> waits(Standing standing) {
        return results.row(Schema.WAITS, standing.cell());
    }
}
