package io.github.antproof.report.answer;

import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.TableRow;
import java.util.List;

/** The table of the iterations needed for each share, with the best setting of each contest first. */
final class WaitSheet {
    private static final int MOST_LINES = 200;

    private record Line(Contest contest, Standing standing) {
        String needs(Share share) {
            return standing.reached(share)
                    ? AnswerWords.number(standing.at(share), "t_star")
                    : ">" + AnswerWords.number(standing.cell().row(), "iterations");
        }

        String mark(Share share) {
            return standing.behind(share)
                    ? "+"
                    : standing.first(share) && !contest.rivals().isEmpty() ? "*" : "";
        }

        String interval(Share share) {
            TableRow row = standing.at(share);
            return row.has("lower")
                    ? "[" + AnswerWords.number(row, "lower") + ", "
                            + (row.has("upper") ? AnswerWords.number(row, "upper") : "?") + "]"
                    : "";
        }
    }

    private WaitSheet() {}

    static PrintedTable of(List<Contest> contests) {
        List<Line> lines = contests.stream()
                .flatMap(contest -> contest.standings().stream().map(standing -> new Line(contest, standing)))
                .toList();
        PrintedTable.Builder<Line> sheet = new PrintedTable.Builder<>(lines, line -> line.contest.heading())
                .number("Cell", line -> line.standing.cell().row().digits("cell"))
                .text(lines.size() > contests.size() ? "Setting" : "Problem", line -> line.contest.name(line.standing));
        for (Share share : Share.values()) {
            sheet.column(share.percent, PrintedTable.Kind.NUMBER, line -> line.needs(share))
                    .text("", line -> (line.mark(share) + " " + line.interval(share)).strip());
        }
        String confidence = AnswerWords.confidence(Contest.cells(contests));
        return sheet.build(
                "answer",
                "Iterations needed for 50%, 90% and 99% success",
                "Intervals are at " + confidence + "."
                        + (lines.size() > contests.size()
                                ? " * is the best; + is significantly slower, at " + confidence
                                        + " for all marks of one ranking and share together."
                                : ""),
                MOST_LINES);
    }
}
