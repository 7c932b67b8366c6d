package io.github.antproof.report.answer;

import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How many iterations the optimum takes, and which setting is best: what the terminal and the page open with. */
public final class Answer {
    private static final int MOST_CONTESTS_TOLD = 3;
    private static final int MOST_GROWTHS_TOLD = 6;

    private final Results results;
    private final List<Contest> contests;
    private final List<Growth> growths;
    private final FinalBests finalBests;

    private Answer(Results results, List<Contest> contests) {
        this.results = results;
        this.contests = contests;
        growths = Growth.of(results);
        finalBests = new FinalBests(results);
    }

    /** Empty if the folder has no ranking.csv, or no cell made runs. */
    public static Optional<Answer> of(Results results) {
        List<Contest> contests = Contest.of(results);
        return contests.isEmpty() ? Optional.empty() : Optional.of(new Answer(results, contests));
    }

    public String question() {
        if (growthLeads()) {
            return "How does the time to the optimum grow with the size?";
        }
        if (byWait().isEmpty()) {
            return "How close do the runs get to the optimum?";
        }
        return "How many iterations until the optimum is found?";
    }

    /** In markup. The first is the answer in short; the last ones say what the runs could not tell. */
    public List<String> sentences() {
        List<String> ofGrowth = Groups.first(growths, MOST_GROWTHS_TOLD).stream()
                .sorted(Comparator.comparing(growth -> !growth.fitted()))
                .map(Growth::sentence)
                .toList();
        List<String> sentences = new ArrayList<>();
        List<Contest> worthTelling = worthTelling();
        List<Contest> told = Groups.first(worthTelling, MOST_CONTESTS_TOLD);
        told.forEach(contest -> sentences.addAll(about(contest)));
        sentences.addAll(growthLeads() ? 0 : sentences.size(), ofGrowth);
        if (growths.size() > ofGrowth.size()) {
            sentences.add("scaling.csv has " + Words.count(growths.size() - ofGrowth.size(), "more sweep") + ".");
        }
        if (worthTelling.size() > told.size()) {
            sentences.add("The table has " + Words.count(worthTelling.size() - told.size(), "more problem") + ".");
        }
        sentences.addAll(Shortfalls.of(contests));
        return sentences;
    }

    /** The ranking by t*, and the one by final cost where most runs are censored: whichever has any lines. */
    public List<PrintedTable> tables() {
        List<Contest> byWait = byWait();
        List<Contest> byCost = contests.stream()
                .filter(contest -> contest.highestShare().isEmpty())
                .toList();
        List<PrintedTable> tables = new ArrayList<>();
        if (!byWait.isEmpty()) {
            tables.add(WaitSheet.of(byWait));
        }
        if (!byCost.isEmpty()) {
            tables.add(finalBests.table(byCost));
        }
        return tables;
    }

    /** The sentences and the tables, as ASCII lines that fit the terminal. The question is not among them. */
    public List<String> terminal() {
        List<String> sentences = sentences();
        List<String> lines = new ArrayList<>(Terminal.wrapped(sentences.get(0)));
        sentences.stream().skip(1).forEach(sentence -> lines.addAll(Terminal.wrapped("- ", sentence)));
        for (PrintedTable table : tables()) {
            lines.add("");
            lines.addAll(TerminalSheet.of(table));
        }
        return lines;
    }

    private boolean growthLeads() {
        return growths.stream().anyMatch(Growth::fitted);
    }

    private List<Contest> byWait() {
        return contests.stream()
                .filter(contest -> contest.highestShare().isPresent())
                .toList();
    }

    /** The contests that are worth sentences. Of those in a fitted sweep, that is the largest with a median. */
    private List<Contest> worthTelling() {
        Predicate<Contest> swept = contest -> growths.stream()
                .anyMatch(
                        growth -> growth.fitted() && growth.has(contest.leader().cell()));
        Optional<Contest> largest = byWait().stream()
                .filter(swept)
                .max(Comparator.comparingDouble(
                        contest -> contest.leader().cell().row().number("size")));
        return Stream.concat(largest.stream(), contests.stream().filter(swept.negate()))
                .toList();
    }

    private List<String> about(Contest contest) {
        List<String> sentences = new ArrayList<>(contest.highestShare()
                .map(share -> RankingWords.of(contest, share))
                .orElseGet(() -> finalBests.sentences(contest)));
        MeanWords means = new MeanWords(results, contest);
        Optional<String> restart = means.restart();
        if (contests.size() == 1 && (restart.isEmpty() || !contest.rivals().isEmpty())) {
            means.mean().ifPresent(sentences::add);
        }
        restart.ifPresent(sentences::add);
        return sentences;
    }
}
