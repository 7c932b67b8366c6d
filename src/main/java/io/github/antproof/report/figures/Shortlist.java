package io.github.antproof.report.figures;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** What a figure shows where it has no room for everything, and the words that own up to it. */
record Shortlist<T>(List<T> all, List<T> shown) {
    /** At most {@code most}, in their order: first those that must stay, then others at even steps. */
    static <T> Shortlist<T> of(List<T> all, int most, Predicate<T> stays) {
        if (all.size() <= most) {
            return new Shortlist<>(all, all);
        }
        Set<T> kept = new HashSet<>(Groups.spread(all.stream().filter(stays).toList(), most));
        kept.addAll(
                Groups.spread(all.stream().filter(item -> !kept.contains(item)).toList(), most - kept.size()));
        return new Shortlist<>(all, all.stream().filter(kept::contains).toList());
    }

    /** Of each problem with several cells, those with the least wait for half and for 99%, and the best final value. */
    static Set<CellRow> best(Results results, List<CellRow> cells) {
        Set<CellRow> best = new HashSet<>();
        for (List<CellRow> rivals : Groups.by(cells, cell -> cell.row().text("problem"))) {
            List<ToDoubleFunction<CellRow>> measures = List.of(
                    cell -> Wait.of(results, cell, Wait.MEDIAN).t(),
                    cell -> Wait.of(results, cell, Wait.NEARLY_ALL).t(),
                    cell -> FinalCost.of(results, cell).distance());
            for (ToDoubleFunction<CellRow> measure : measures) {
                rivals.stream()
                        .min(Comparator.comparingDouble(measure))
                        .filter(cell -> rivals.stream()
                                .anyMatch(other -> measure.applyAsDouble(other) > measure.applyAsDouble(cell)))
                        .ifPresent(best::add);
            }
        }
        return best;
    }

    static Shortlist<CellRow> ofCells(Results results, List<CellRow> cells, int most) {
        return cells.size() <= most ? new Shortlist<>(cells, cells) : of(cells, most, best(results, cells)::contains);
    }

    /** For the picture itself; empty if all are shown. */
    String note(String things) {
        return Words.shown(shown.size(), all.size(), things).strip();
    }

    /** For the caption; empty if all are shown. */
    String leftOut(Function<T, String> name, String table) {
        Set<T> kept = new HashSet<>(shown);
        List<String> names =
                all.stream().filter(item -> !kept.contains(item)).map(name).toList();
        return names.isEmpty() ? "" : "Left out for lack of room, but in " + table + ": " + Wording.some(names) + ".";
    }
}
