package io.github.antproof.report.answer;

import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * One of the answer's tables for the terminal. Its second column holds the names. A column without a header holds the
 * mark and the interval of the number before it; where a line would be too long, the intervals go beneath the numbers.
 */
final class TerminalSheet {
    private static final int MOST_LINES = 16;
    private static final int NAME = 1;
    private static final int SHORTEST_NAME = 8;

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
        List<String> beside = beside();
        boolean stacked = widest(beside) > Terminal.WIDTH;
        List<String> rows = stacked ? stacked() : beside;
        int height = rows.size() / entries.size();
        List<String> out = new ArrayList<>(List.of(table.title() + ":", rows.get(0)));
        String heading = "";
        boolean headed = PrintedTable.sections(lines).size() > 1;
        for (int index = 0; index < lines.size(); index++) {
            if (headed && !lines.get(index).heading().equals(heading)) {
                heading = lines.get(index).heading();
                out.add(Terminal.ascii(Terminal.plain(heading), Terminal.WIDTH));
            }
            rows.subList((index + 1) * height, (index + 2) * height).stream()
                    .filter(row -> !row.isBlank())
                    .forEach(out::add);
        }
        if (lines.size() < table.lines().size()) {
            out.add("... and more in the report; these are the first " + Words.count(lines.size(), "cell") + ".");
        }
        out.addAll(Terminal.wrapped(table.caption()));
        return out;
    }

    private List<String> beside() {
        List<Integer> withInterval = IntStream.range(0, entries.get(0).size())
                .filter(column -> entries.stream().anyMatch(row -> !row.get(column).interval.isEmpty()))
                .boxed()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (List<Entry> row : entries) {
            List<String> fields = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                Entry entry = row.get(column);
                fields.add(withInterval.contains(column) ? entry.text + " " + padded(entry.interval, column) : entry.text);
            }
            rows.add(fields);
        }
        return Terminal.table(alignment(), rows);
    }

    private String padded(String interval, int column) {
        int width = widest(entries.stream().map(row -> row.get(column).interval).toList());
        return interval + " ".repeat(width - interval.length());
    }

    /** Two lines for each cell, over which a long name is spread. */
    private List<String> stacked() {
        int room = Math.max(SHORTEST_NAME, Terminal.WIDTH - widest(stacked(0)));
        return stacked(room);
    }

    private List<String> stacked(int room) {
        List<List<String>> rows = new ArrayList<>();
        for (List<Entry> row : entries) {
            List<String> upper = new ArrayList<>(row.stream().map(Entry::text).toList());
            List<String> lower = new ArrayList<>(row.stream().map(Entry::interval).toList());
            String name = room == 0 ? "" : upper.get(NAME);
            int space = name.lastIndexOf(' ', room);
            int comma = name.lastIndexOf(", ", room - 1) + 1;
            int cut = name.length() <= room ? name.length() : comma > room / 2 ? comma : space > 0 ? space : room;
            upper.set(NAME, name.substring(0, cut));
            lower.set(NAME, Terminal.ascii(name.substring(cut).strip(), room));
            rows.add(upper);
            rows.add(lower);
        }
        return Terminal.table(alignment(), rows);
    }

    private String alignment() {
        return "rl" + "r".repeat(entries.get(0).size() - 2);
    }

    private static int widest(List<String> texts) {
        return texts.stream().mapToInt(String::length).max().orElse(0);
    }
}
