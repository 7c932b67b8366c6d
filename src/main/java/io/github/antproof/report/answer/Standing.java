package io.github.antproof.report.answer;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A cell with its rows of ranking.csv, one for each {@link Share}. */
record Standing(CellRow cell, Map<Share, TableRow> rows) {
    /** Empty for a cell that made no runs. */
    static Optional<Standing> of(Results results, CellRow cell) {
        Map<Share, TableRow> rows = new EnumMap<>(Share.class);
        for (Share share : Share.values()) {
            results.quantile(Schema.RANKING, cell, share.value).ifPresent(row -> rows.put(share, row));
        }
        return rows.size() == Share.values().length ? Optional.of(new Standing(cell, rows)) : Optional.empty();
    }

    TableRow at(Share share) {
        return Objects.requireNonNull(rows.get(share));
    }

    boolean reached(Share share) {
        return at(share).has("t_star");
    }

    Optional<Share> highestShare() {
        return Arrays.stream(Share.values()).filter(this::reached).max(Comparator.naturalOrder());
    }

    double needs(Share share) {
        return at(share).number("t_star");
    }

    boolean first(Share share) {
        return at(share).number("rank") == 1;
    }

    boolean behind(Share share) {
        return at(share).flag("behind_best");
    }

    /** How far the mean of its final best values is from the optimum, be they costs or profits. */
    double gap() {
        return Math.abs(cell.row().number("mean_best") - cell.row().number("optimum"));
    }

    /** The share of its runs that found an optimum. */
    String successRate() {
        return AnswerWords.percent(cell.row().number("found"), cell.row().number("runs"));
    }
}
