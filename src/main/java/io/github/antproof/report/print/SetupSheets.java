package io.github.antproof.report.print;

import static io.github.antproof.report.print.MeasurementSheets.MOST_LINES;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.headline.HorizonHeadline;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The page's sheets on what was run. */
public final class SetupSheets {
    /** Columns of cells.csv that the page shows in other ways. */
    private static final Set<String> WORDS =
            Set.of("cell", "study", "label", "settings", "algorithm_name", "title", "question", "lead");

    private static final int MOST_NAMED = 6;

    private SetupSheets() {}

    public static PrintedTable studies(Results results) {
        return new PrintedTable.Builder<List<CellRow>>(results.studies(), study -> "")
                .text("Study", study -> study.get(0).shortStudy())
                .column(
                        "Question",
                        PrintedTable.Kind.PROSE,
                        study -> study.get(0).row().text("question"))
                .column("What runs", PrintedTable.Kind.PROSE, SetupSheets::described)
                .column("Cells", PrintedTable.Kind.NUMBER, SetupSheets::numbers)
                .column("Final P*", PrintedTable.Kind.NUMBER, study -> HorizonHeadline.chances(results, study))
                .build(
                        "studies",
                        "Studies",
                        "Final P* is the chance that a run has found an optimum by its last iteration.",
                        MOST_LINES);
    }

    /** The columns of cells.csv in which the cells differ, unrounded; the caption has the others. */
    public static PrintedTable parameters(Results results) {
        List<CellRow> cells = results.cells();
        List<String> columns = cells.get(0).row().table().columnNames().stream()
                .filter(column -> !WORDS.contains(column))
                .toList();
        List<String> differing = columns.stream()
                .filter(column ->
                        Groups.by(cells, cell -> cell.row().text(column)).size() > 1)
                .toList();
        String shared = columns.stream()
                .filter(column ->
                        !differing.contains(column) && cells.get(0).row().has(column))
                .map(column -> Markup.plain(column) + " = " + cells.get(0).row().text(column))
                .collect(Collectors.joining(", "));
        PrintedTable.Builder<CellRow> sheet = new PrintedTable.Builder<CellRow>(cells, CellRow::study)
                .number("cell", cell -> cell.row().digits("cell"));
        differing.forEach(
                column -> sheet.text(Markup.plain(column), cell -> cell.row().text(column)));
        return sheet.build(
                "parameters",
                "Every parameter of every cell",
                "As used, under the names of cells.csv." + (shared.isEmpty() ? "" : " In all cells: " + shared + "."),
                MOST_LINES);
    }

    private static String described(List<CellRow> study) {
        List<String> swept = study.stream()
                .flatMap(cell -> cell.settings().keySet().stream())
                .distinct()
                .filter(key -> !key.equals("problem") && !key.equals("algorithm"))
                .map(key -> "; " + Symbols.of(key) + " = " + each(study, cell -> cell.value(key)))
                .toList();
        return each(study, CellRow::algorithmName) + ", on " + each(study, CellRow::problem) + String.join("", swept);
    }

    private static String each(List<CellRow> study, Function<CellRow, String> text) {
        return Words.list(
                study.stream()
                        .map(text)
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .toList(),
                MOST_NAMED);
    }

    private static String numbers(List<CellRow> study) {
        return study.get(0).number()
                + (study.size() == 1 ? "" : "–" + study.get(study.size() - 1).number());
    }
}
