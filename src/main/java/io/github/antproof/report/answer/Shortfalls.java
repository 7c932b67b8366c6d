package io.github.antproof.report.answer;

import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** What the runs could not tell, and how to get it. */
final class Shortfalls {
    private static final double LONGEST_HORIZON = 1e18;

    /** The cells that lack something at some share, and the lowest share at which one of them does. */
    private record Lack(List<Standing> cells, Share from) {}

    private final List<Standing> all;

    private Shortfalls(List<Standing> all) {
        this.all = all;
    }

    static List<String> of(List<Contest> contests) {
        Shortfalls shortfalls = new Shortfalls(contests.stream()
                .flatMap(contest -> contest.standings().stream())
                .toList());
        List<String> sentences = new ArrayList<>();
        shortfalls
                .lack((standing, share) -> !standing.reached(share))
                .map(shortfalls::notReached)
                .ifPresent(sentences::add);
        shortfalls
                .lack((standing, share) -> open(standing, share) && tooFewRuns(standing, share))
                .map(shortfalls::needsRuns)
                .ifPresent(sentences::add);
        shortfalls
                .lack((standing, share) -> open(standing, share) && !tooFewRuns(standing, share))
                .map(shortfalls::needsIterations)
                .ifPresent(sentences::add);
        return sentences;
    }

    private Optional<Lack> lack(BiPredicate<Standing, Share> lacks) {
        List<Standing> cells = all.stream()
                .filter(standing -> Arrays.stream(Share.values()).anyMatch(share -> lacks.test(standing, share)))
                .toList();
        return Arrays.stream(Share.values())
                .filter(share -> cells.stream().anyMatch(standing -> lacks.test(standing, share)))
                .findFirst()
                .map(share -> new Lack(cells, share));
    }

    private String notReached(Lack lack) {
        List<TableRow> rows =
                lack.cells.stream().map(standing -> standing.cell().row()).toList();
        boolean oneHorizon =
                rows.stream().map(row -> row.digits("iterations")).distinct().count() == 1;
        Standing nearest = lack.cells.stream()
                .max(Comparator.comparingDouble(
                        standing -> standing.cell().row().number("found")
                                / standing.cell().row().number("runs")))
                .orElseThrow();
        String found = nearest.cell().row().number("found") == 0
                ? ""
                : ": " + (rows.size() > 1 ? "at most " : "") + nearest.successRate() + " of the runs found the optimum";
        String remedy = rows.stream().allMatch(row -> row.number("iterations") >= LONGEST_HORIZON)
                ? "No horizon is longer; a higher floor (`tau_ratio`) shortens the wait."
                : "To get there, raise `iterations`.";
        return "99% success was not reached within the horizon"
                + (oneHorizon ? " of " + AnswerWords.iterations(rows.get(0), "iterations") : "")
                + (rows.size() == all.size() ? "" : where(lack)) + found + ". "
                + remedy;
    }

    private String needsRuns(Lack lack) {
        long needed = lack.cells.stream()
                .mapToLong(standing -> runsNeeded(standing, Share.NEARLY_ALL))
                .max()
                .orElseThrow();
        return "Too few runs were made for an upper limit at "
                + (lack.from == Share.NEARLY_ALL ? "99%" : lack.from.percent + " or above") + where(lack)
                + ". For 99% that takes at least " + Words.number(needed) + ": add --runs " + needed + ".";
    }

    private String needsIterations(Lack lack) {
        return "An upper limit lies beyond the horizon" + where(lack) + ". To get it, raise `iterations`.";
    }

    private String where(Lack lack) {
        if (lack.cells.size() == all.size()) {
            return all.size() == 1 ? "" : " in all " + all.size() + " cells";
        }
        List<Integer> numbers = lack.cells.stream()
                .map(standing -> standing.cell().number())
                .sorted()
                .toList();
        int last = numbers.get(numbers.size() - 1);
        if (numbers.size() > 2 && last - numbers.get(0) == numbers.size() - 1) {
            return " in cells " + numbers.get(0) + " to " + last;
        }
        return (numbers.size() == 1 ? " in cell " : " in cells ")
                + AnswerWords.some(numbers.stream().map(String::valueOf).toList());
    }

    private static boolean open(Standing standing, Share share) {
        return standing.reached(share) && !standing.at(share).has("upper");
    }

    private static boolean tooFewRuns(Standing standing, Share share) {
        return standing.cell().row().number("runs") < runsNeeded(standing, share);
    }

    /** Even the longest of n runs lies below the quantile with a chance of share^n. */
    private static long runsNeeded(Standing standing, Share share) {
        double tail = (1 - standing.cell().row().number("confidence")) / 2;
        return (long) Math.ceil(StrictMath.log(tail) / StrictMath.log(share.value));
    }
}
