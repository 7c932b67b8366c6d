package io.github.antproof.report.answer;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ranking by final cost or profit, for contests in which too few runs find the optimum to rank by t*. */
final class FinalBests {
    private static final int MOST_LINES = 200;

    private record Line(Contest contest, Standing standing) {
        TableRow row() {
            return standing.cell().row();
        }
    }

    private final Results results;

    FinalBests(Results results) {
        this.results = results;
    }

    List<String> sentences(Contest contest) {
        Standing leader = contest.leader();
        TableRow row = leader.cell().row();
        boolean none = contest.standings().stream()
                .allMatch(standing -> standing.cell().row().number("found") == 0);
        boolean profit = row.text("kind").equals("knapsack");
        String what = profit ? "final profit" : "final cost";
        String opening = "On " + contest.title() + ", " + (none ? "no run" : "fewer than half of the runs")
                + " found the optimum, " + cost(row, "optimum") + ". ";
        String outcome = cost(row, "mean_best") + " after " + AnswerWords.iterations(row, "iterations")
                + (gap(leader).isEmpty() ? "" : ", " + gap(leader) + (profit ? " below" : " above") + " the optimum");
        if (contest.rivals().isEmpty()) {
            return List.of(opening + "The mean " + what + " is " + outcome + ".");
        }
        List<String> beaten = new ArrayList<>();
        List<String> close = new ArrayList<>();
        for (Standing rival : contest.rivals()) {
            behind(leader, rival).ifPresent(behind -> (behind ? beaten : close).add(contest.name(rival)));
        }
        int untested = contest.rivals().size() - beaten.size() - close.size();
        return List.of(
                opening + "By " + what + " the best setting is " + contest.name(leader) + ", with a mean of " + outcome
                        + ".",
                untested > 0
                        ? "In a group this large only neighbours are tested against each other; see comparison.csv."
                        : "It " + AnswerWords.lead(beaten, close) + ".");
    }

    PrintedTable table(List<Contest> contests) {
        List<Line> lines = contests.stream()
                .flatMap(contest -> contest.standings().stream().map(standing -> new Line(contest, standing)))
                .toList();
        boolean rivals = lines.size() > contests.size();
        return new PrintedTable.Builder<>(lines, line -> line.contest.heading())
                .number("Cell", line -> line.row().digits("cell"))
                .text("Setting", line -> line.contest.name(line.standing))
                .column("Found", PrintedTable.Kind.NUMBER, line -> line.standing.successRate())
                .column("Mean best", PrintedTable.Kind.NUMBER, line -> cost(line.row(), "mean_best"))
                .text("", this::mark)
                .column("Optimum", PrintedTable.Kind.NUMBER, line -> cost(line.row(), "optimum"))
                .column("Gap", PrintedTable.Kind.NUMBER, line -> gap(line.standing))
                .build(
                        "answer-final",
                        "Where the runs ended",
                        "The share of runs that found the optimum, and their best value at the horizon."
                                + (rivals
                                        ? " * is the best mean; + is significantly worse by a rank test, at "
                                                + AnswerWords.confidence(Contest.cells(contests)) + " for all "
                                                + Words.count(pairs(), "pair") + " of comparison.csv together."
                                        : ""),
                        MOST_LINES);
    }

    private long pairs() {
        return results.cells().stream()
                .mapToLong(cell -> results.rows(Schema.COMPARISON, cell).size())
                .sum();
    }

    private String mark(Line line) {
        Standing leader = line.contest.leader();
        if (line.contest.rivals().isEmpty()) {
            return "";
        }
        return behind(leader, line.standing).orElse(false) ? "+" : line.standing.gap() == leader.gap() ? "*" : "";
    }

    /** Whether the rival ends significantly worse than the leader; empty if the two were not compared. */
    private Optional<Boolean> behind(Standing leader, Standing rival) {
        return Stream.concat(comparisons(leader.cell(), rival.cell()), comparisons(rival.cell(), leader.cell()))
                .findFirst()
                .map(row -> row.number("better") == leader.cell().number());
    }

    private Stream<TableRow> comparisons(CellRow cell, CellRow other) {
        return results.rows(Schema.COMPARISON, cell).stream().filter(row -> row.number("other_cell") == other.number());
    }

    /** The mean best or the optimum, with the same digits as the other. */
    private static String cost(TableRow row, String column) {
        String other = column.equals("optimum") ? "mean_best" : "optimum";
        return Markup.number(Rounding.cost(row.digits(column), row.digits(other)));
    }

    /** As a share of the optimum; empty where that is 0. */
    private static String gap(Standing standing) {
        double optimum = Math.abs(standing.cell().row().number("optimum"));
        return optimum > 0 ? AnswerWords.percent(standing.gap(), optimum) : "";
    }
}
