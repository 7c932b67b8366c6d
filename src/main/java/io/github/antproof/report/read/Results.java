package io.github.antproof.report.read;

import io.github.antproof.problem.BadInputException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The tables of a results folder, by cell. Each is read when it is first asked for. */
public final class Results {
    private final Path folder;
    private final Map<Integer, CellRow> cells = new TreeMap<>();
    private final Map<Schema, Map<Integer, List<TableRow>>> tables = new EnumMap<>(Schema.class);
    private final Map<Integer, List<Check>> checks = new TreeMap<>();

    public Results(Path folder) {
        this.folder = folder;
        for (CellRow cell : CellRow.of(CsvTable.read(folder, Schema.CELLS))) {
            if (cells.put(cell.number(), cell) != null) {
                throw cell.row().unexpected("cell", "a new number");
            }
        }
        if (cells.isEmpty()) {
            throw BadInputException.at(folder.resolve("cells.csv").toString(), 2, "the table has no cell");
        }
        for (CellRow cell : cells.values()) {
            checks.put(
                    cell.number(),
                    rows(Schema.CLAIMS, cell).stream()
                            .map(row -> Check.of(cell, row))
                            .toList());
        }
    }

    public List<CellRow> cells() {
        return List.copyOf(cells.values());
    }

    /** The cells of each study, in the order of the experiment file. */
    public List<List<CellRow>> studies() {
        return Groups.by(cells(), CellRow::study);
    }

    /** The cells of this one's study. */
    public List<CellRow> study(CellRow cell) {
        return cells.values().stream()
                .filter(other -> other.study().equals(cell.study()))
                .toList();
    }

    public List<Check> checks() {
        return checks.values().stream().flatMap(List::stream).toList();
    }

    /** What claims.csv says of the claim's hypotheses in this cell. */
    public Hypotheses hypotheses(String claim, CellRow cell) {
        return checks.getOrDefault(cell.number(), List.of()).stream()
                .filter(check -> check.claim().equals(claim))
                .findFirst()
                .map(check -> check.applies() ? Hypotheses.MET : Hypotheses.NOT_MET)
                .orElse(Hypotheses.NOT_CHECKED);
    }

    /** The cell that a row names in this column. */
    public CellRow cell(TableRow row, String column) {
        CellRow cell = cells.get((int) row.number(column));
        if (cell == null) {
            throw row.unexpected(column, "a cell of cells.csv");
        }
        return cell;
    }

    public List<TableRow> rows(Schema table, CellRow cell) {
        return tables.computeIfAbsent(table, this::read).getOrDefault(cell.number(), List.of());
    }

    /** The cell's row in a table that has at most one for it. */
    public Optional<TableRow> row(Schema table, CellRow cell) {
        return rows(table, cell).stream().findFirst();
    }

    /** The cell's row for this quantile of t*, in lengths.csv or ranking.csv. */
    public Optional<TableRow> quantile(Schema table, CellRow cell, double share) {
        return rows(table, cell).stream()
                .filter(row -> row.number("quantile") == share)
                .findFirst();
    }

    /** The cell's last checkpoint. */
    public TableRow horizon(CellRow cell) {
        List<TableRow> checkpoints = rows(Schema.PSTAR, cell);
        if (checkpoints.isEmpty()) {
            throw cell.row().unexpected("cell", "a cell of pstar.csv, which may have been cut short");
        }
        return checkpoints.get(checkpoints.size() - 1);
    }

    private Map<Integer, List<TableRow>> read(Schema table) {
        return CsvTable.read(folder, table).stream()
                .collect(Collectors.groupingBy(row -> cell(row, "cell").number()));
    }
}
