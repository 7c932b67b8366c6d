package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets a sheet as a GitHub-flavoured table under its caption. */
public final class Markdown {
    /** Whatever could start emphasis, code, mathematics, a link or a new column. */
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]|~$@]|:(?=//)|(?<=www)\\.");

    private Markdown() {}

    public static String of(PrintedTable sheet) {
        StringBuilder markdown =
                new StringBuilder("**" + text(sheet.title()) + ".** " + text(sheet.caption()) + "\n\n");
        markdown.append(row(sheet.columns().stream().map(column -> text(column.header()))));
        markdown.append(
                row(sheet.columns().stream().map(column -> column.kind() == PrintedTable.Kind.NUMBER ? "--:" : ":--")));
        for (List<PrintedTable.Line> section : PrintedTable.sections(sheet.lines())) {
            String heading = section.get(0).heading().strip();
            if (!heading.isEmpty()) {
                markdown.append(row(Stream.concat(
                        Stream.of("**" + text(heading) + "**"),
                        Stream.generate(() -> "").limit(sheet.columns().size() - 1L))));
            }
            section.forEach(line -> markdown.append(row(line.fields().stream().map(Markdown::text))));
        }
        return markdown.toString();
    }

    public static String text(String markup) {
        StringBuilder markdown = new StringBuilder();
        for (Markup.Run run : Markup.runs(markup)) {
            String text = SPECIAL.matcher(run.text())
                    .replaceAll("\\\\$0")
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;");
            markdown.append(
                    switch (run.level()) {
                        case BASE -> text;
                        case SUB -> "<sub>" + text + "</sub>";
                        case SUPER -> "<sup>" + text + "</sup>";
                    });
        }
        return markdown.toString();
    }

    private static String row(Stream<String> fields) {
        return fields.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
