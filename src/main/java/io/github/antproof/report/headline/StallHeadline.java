package io.github.antproof.report.headline;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which of an experiment's algorithms stall: their P*(t) has all but stopped rising, below 1. */
public final class StallHeadline {
    /** The curve must be flat from this share of the horizon on. */
    private static final double FLAT_FROM = 0.25;
    /** Flat means that it gains at most this share of its height, and of what it still lacks. */
    private static final double LARGEST_GAIN = 0.1;
    /** A run or two may just be unlucky. */
    private static final int FEWEST_STUCK_RUNS = 3;

    private final Results results;
    private final Set<String> runBothWays;

    private StallHeadline(Results results) {
        this.results = results;
        this.runBothWays = Groups.by(results.cells(), CellRow::algorithm).stream()
                .filter(cells -> Groups.by(cells, StallHeadline::hasFloor).size() > 1)
                .map(cells -> cells.get(0).algorithm())
                .collect(Collectors.toSet());
    }

    /** Empty unless there are several algorithms, and one stalls. */
    public static Optional<Headline> of(Results results) {
        return Groups.by(results.cells(), CellRow::algorithm).size() < 2
                ? Optional.empty()
                : new StallHeadline(results).told();
    }

    private Optional<Headline> told() {
        List<String> stalling = new ArrayList<>();
        List<String> arriving = new ArrayList<>();
        List<String> others = new ArrayList<>();
        List<String> details = new ArrayList<>();
        for (List<CellRow> cells : Groups.by(results.cells(), this::name)) {
            List<CellRow> stalled = cells.stream().filter(this::stalls).toList();
            CellRow lowest = (stalled.isEmpty() ? cells : stalled)
                    .stream().min(Comparator.comparingDouble(this::height)).orElseThrow();
            if (!stalled.isEmpty()) {
                stalling.add(name(lowest));
                String share = stalled.size() == cells.size()
                        ? ""
                        : " It stalls in " + stalled.size() + " of its " + cells.size() + " cells.";
                details.add(name(lowest) + ": " + plateau(lowest) + share);
            } else if (height(lowest) == 1) {
                arriving.add(name(lowest));
            } else {
                others.add(name(lowest) + " (" + rounded(results.horizon(lowest), "p_star") + ")");
            }
        }
        if (stalling.isEmpty()) {
            return Optional.empty();
        }
        if (!arriving.isEmpty()) {
            details.add("P* reaches 1 under " + Words.list(arriving) + ".");
        }
        if (!others.isEmpty()) {
            details.add("It is still below 1, with no clear stall, under " + Words.list(others) + ".");
        }
        boolean floorless = results.cells().stream().filter(this::stalls).noneMatch(StallHeadline::hasFloor);
        if (!floorless) {
            details.add("With a floor a stall ends, by Theorem 1, though it may outlast any horizon.");
        }
        return Optional.of(
                new Headline("Which algorithms stall?", Outcome.INCONCLUSIVE, Words.list(stalling) + ".", details));
    }

    /** The algorithm, and whether it has a floor if the experiment runs it both ways. */
    private String name(CellRow cell) {
        if (!runBothWays.contains(cell.algorithm())) {
            return cell.algorithmName();
        }
        return cell.algorithmName() + (hasFloor(cell) ? " with" : " without") + " a floor";
    }

    private static boolean hasFloor(CellRow cell) {
        return cell.row().number("tau_min") > 0;
    }

    private boolean stalls(CellRow cell) {
        boolean enough = !cell.row().has("found")
                || cell.row().number("runs") - cell.row().number("found") >= FEWEST_STUCK_RUNS;
        return enough
                && height(cell) > 0
                && height(cell) < 1
                && flatFrom(cell, LARGEST_GAIN).isPresent();
    }

    /** The first checkpoint after which the curve gains no more than this, if it comes early enough. */
    private Optional<TableRow> flatFrom(CellRow cell, double gain) {
        double end = height(cell);
        double latest = FLAT_FROM * results.horizon(cell).number("t");
        return results.rows(Schema.PSTAR, cell).stream()
                .filter(row -> row.number("t") <= latest && end - row.number("p_star") <= gain * Math.min(end, 1 - end))
                .findFirst();
    }

    private String plateau(CellRow cell) {
        TableRow end = results.horizon(cell);
        TableRow from = flatFrom(cell, 0).or(() -> flatFrom(cell, LARGEST_GAIN)).orElseThrow();
        String rise = rounded(from, "p_star").equals(rounded(end, "p_star"))
                ? "stays at "
                : "creeps from " + rounded(from, "p_star") + " to ";
        return "P* " + rise + rounded(end, "p_star") + " between t = " + rounded(from, "t") + " and "
                + rounded(end, "t") + " (cell " + cell.number() + (hasFloor(cell) ? ")." : ", no fixed floor).");
    }

    private double height(CellRow cell) {
        return results.horizon(cell).number("p_star");
    }

    private static String rounded(TableRow row, String column) {
        return Markup.number(Rounding.brief(row.digits(column)));
    }
}
