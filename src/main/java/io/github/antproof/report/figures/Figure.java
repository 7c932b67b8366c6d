package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.read.CellRow;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A chart with its caption.
 *
 * @param name the stem of its files: a fixed word and a number, never anything that a user wrote
 * @param cells those that it shows
 */
public record Figure(String name, Topic topic, List<CellRow> cells, String caption, Chart chart) {
    /** What a figure is about. */
    public enum Topic {
        /** How long the search takes and how good it gets. */
        WAITS,
        /** A measurement beside its bound. */
        CLAIMS
    }

    /** A figure with its picture. */
    public record Drawn(Figure figure, String svg) {}

    /** Empty if it shows cells of several studies. */
    public Optional<String> study() {
        return shared(CellRow::study);
    }

    /** The user's question, if all its cells were run to answer the same one. */
    public Optional<String> question() {
        return shared(cell -> cell.row().text("question"));
    }

    private Optional<String> shared(Function<CellRow, String> text) {
        List<String> texts = cells.stream().map(text).distinct().toList();
        return texts.size() == 1 && !texts.get(0).isEmpty() ? Optional.of(texts.get(0)) : Optional.empty();
    }
}
