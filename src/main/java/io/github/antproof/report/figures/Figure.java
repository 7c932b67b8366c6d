package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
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
    private static final int MOST_OF_A_KIND = 30;

    /** What a figure is about. */
    public enum Topic {
        /** How long the search takes and how good it gets. */
        WAITS,
        /** A measurement beside its bound. */
        CLAIMS
    }

    /** A figure with its picture. */
    public record Drawn(Figure figure, String svg) {}

    /** Figures of one kind, each with its number behind its name. If there are too many, the last says so. */
    static List<Figure> numbered(List<Figure> all) {
        List<Figure> shown = Groups.first(all, MOST_OF_A_KIND);
        List<String> unseen = all.stream()
                .skip(shown.size())
                .flatMap(figure -> figure.cells.stream().map(CellRow::shortStudy))
                .distinct()
                .toList();
        String remark = unseen.isEmpty()
                ? ""
                : "Left out for lack of room: " + Words.count(all.size() - shown.size(), "more figure")
                        + " of this kind, for " + Wording.some(unseen) + ".";
        List<Figure> numbered = new ArrayList<>();
        for (Figure figure : shown) {
            int number = numbered.size() + 1;
            String caption = Wording.sentences(figure.caption, number == shown.size() ? remark : "");
            numbered.add(new Figure(figure.name + "-" + number, figure.topic, figure.cells, caption, figure.chart));
        }
        return numbered;
    }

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
