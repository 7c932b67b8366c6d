package io.github.antproof.report.answer;

import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One of the answer's tables for the terminal. Its second column holds the names. A column without a header holds the
 * mark and the interval of the number before it.
 */
final class TerminalSheet {
    private static final int MOST_LINES = 24;
    private static final int NAME = 1;

    /** Ways to set a cell, from the one with the fewest lines to the narrowest. */
    private enum Layout {
        ONE_LINE,
        INTERVALS_BELOW,
        NAMES_ABOVE,
        NAMES_ABOVE_INTERVALS_BELOW;

        boolean namesAbove() {
            return this == NAMES_ABOVE || this == NAMES_ABOVE_INTERVALS_BELOW;
        }

        boolean intervalsBelow() {
            return this == INTERVALS_BELOW || this == NAMES_ABOVE_INTERVALS_BELOW;
        }
    }

    /** A number with its mark, which is one character, and its interval. */
    private record Entry(String text, String interval) {}

    private final PrintedTable table;
    private final List<PrintedTable.Line> lines;
    private final List<List<Entry>> entries = new ArrayList<>();

    private TerminalSheet(PrintedTable table) {
        this.table = table;
        lines = Groups.first(
                PrintedTable.sections(table.lines()).stream()
                        .flatMap(List::stream)
                        .toList(),
                MOST_LINES);
        entries.add(entries(table.columns().stream()
                .map(column -> column.header().toLowerCase(Locale.ROOT))
                .toList()));
        lines.forEach(line -> entries.add(entries(line.fields())));
    }

    static List<String> of(PrintedTable table) {
        return new TerminalSheet(table).compose();
    }

    private List<Entry> entries(List<String> fields) {
        List<Entry> row = new ArrayList<>();
        for (int column = 0; column < fields.size(); column++) {
            String field = Terminal.plain(fields.get(column));
            if (table.columns().get(column).header().isEmpty()) {
                String mark = field.isEmpty() || field.startsWith("[") ? "" : field.substring(0, 1);
                row.add(new Entry(
                        row.remove(row.size() - 1).text + (mark.isEmpty() ? " " : mark),
                        field.substring(mark.length()).strip().replaceAll("(?<=\\d),(?=\\d)", "")));
            } else {
                row.add(new Entry(column == NAME ? field : field.replace(",", ""), ""));
            }
        }
        return row;
    }

    private List<String> compose() {
        List<List<String>> blocks = Stream.of(Layout.values())
                .map(this::blocks)
                .filter(tried -> tried.stream().flatMap(List::stream).allMatch(row -> row.length() <= Terminal.WIDTH))
                .findFirst()
                .orElseGet(() -> blocks(Layout.NAMES_ABOVE_INTERVALS_BELOW));
        List<String> out = new ArrayList<>(List.of(table.title() + ":"));
        out.addAll(blocks.get(0));
        boolean headed = PrintedTable.sections(lines).size() > 1;
        String heading = "";
        int shown = 0;
        for (; shown < lines.size() && out.size() <= MOST_LINES; shown++) {
            if (headed && !lines.get(shown).heading().equals(heading)) {
                heading = lines.get(shown).heading();
                out.add(Terminal.ascii(Terminal.plain(heading), Terminal.WIDTH));
            }
            out.addAll(blocks.get(shown + 1));
        }
        if (shown < table.lines().size()) {
            out.add("... these are the first " + Words.count(shown, "cell") + "; the report has more.");
        }
        out.addAll(Terminal.wrapped(table.caption()));
        return out;
    }

    /** The lines of the header, and of each cell. */
    private List<List<String>> blocks(Layout layout) {
        List<List<String>> rows = new ArrayList<>();
        for (List<Entry> row : entries) {
            List<String> upper = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                String text = layout.namesAbove() && column <= NAME ? "" : row.get(column).text;
                upper.add(layout.intervalsBelow() ? text : text + padded(row.get(column).interval, column));
            }
            rows.add(upper);
            rows.add(row.stream()
                    .map(entry -> layout.intervalsBelow() ? entry.interval : "")
                    .toList());
        }
        List<String> aligned = Terminal.table("rl" + "r".repeat(entries.get(0).size() - 2), rows);
        List<List<String>> blocks = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            List<Entry> row = entries.get(index);
            String name = layout.namesAbove() && index > 0 ? "cell " + row.get(0).text + ": " + row.get(NAME).text : "";
            blocks.add(
                    Stream.of(Terminal.ascii(name, Terminal.WIDTH), aligned.get(2 * index), aligned.get(2 * index + 1))
                            .filter(line -> !line.isBlank())
                            .toList());
        }
        return blocks;
    }

    private String padded(String interval, int column) {
        int width = entries.stream()
                .mapToInt(row -> row.get(column).interval.length())
                .max()
                .orElse(0);
        return width == 0 ? "" : " " + interval + " ".repeat(width - interval.length());
    }
}
