package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets a sheet for {@code \input}. It needs booktabs and nothing else, and leaves float and caption to the author. */
public final class Latex {
    /** A tabular cannot break across pages, so a long sheet becomes several, each short enough for one. */
    private static final int LINES_PER_TABULAR = 40;

    private static final int LONGEST_HEADING = 80;
    private static final int LONGEST_UNWRAPPED = 30;
    private static final int WRAPPED_WIDTH_IN_EM = 12;

    private static final String DEFINE = "\\leavevmode{\\def\\sheet{%\n";

    /** Only TeX knows how wide a tabular is, so it tries smaller type until the line has room. */
    private static final String FIT = "}%\n\\def\\try#1{\\ifdim\\wd0>\\linewidth\\setbox0\\hbox{#1\\sheet}\\fi}"
            + "\\setbox0\\hbox{\\sheet}\\tabcolsep=3pt\\try\\small\\try\\footnotesize\\try\\scriptsize"
            + "\\box0}\n";

    private final PrintedTable sheet;
    private final List<Boolean> wrapped;

    private Latex(PrintedTable sheet) {
        this.sheet = sheet;
        this.wrapped = IntStream.range(0, sheet.columns().size())
                .mapToObj(column -> sheet.columns().get(column).kind() == PrintedTable.Kind.TEXT
                        && sheet.lines().stream()
                                .anyMatch(line -> line.fields().get(column).length() > LONGEST_UNWRAPPED))
                .toList();
    }

    public static String of(PrintedTable sheet) {
        Latex latex =
                new Latex(sheet.keeping(column -> sheet.columns().get(column).kind() != PrintedTable.Kind.PROSE));
        return "% " + LatexText.of(sheet.title() + ". " + sheet.caption()) + "\n% Needs \\usepackage{booktabs}.\n"
                + latex.pages().stream().map(latex::tabular).collect(Collectors.joining("\\par\\bigskip\n"));
    }

    private List<List<PrintedTable.Line>> pages() {
        List<List<PrintedTable.Line>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        int used = 0;
        for (List<PrintedTable.Line> section : PrintedTable.sections(sheet.lines())) {
            int whole = 2 + section.stream().mapToInt(this::height).sum();
            // A section that fits a page is not split; a longer one is split where the page is full.
            used = whole <= LINES_PER_TABULAR && used + whole > LINES_PER_TABULAR ? LINES_PER_TABULAR : used + 2;
            for (PrintedTable.Line line : section) {
                if (used + height(line) > LINES_PER_TABULAR
                        && !pages.get(pages.size() - 1).isEmpty()) {
                    pages.add(new ArrayList<>());
                    used = 2;
                }
                pages.get(pages.size() - 1).add(line);
                used += height(line);
            }
        }
        return pages;
    }

    private int height(PrintedTable.Line line) {
        int longest = IntStream.range(0, wrapped.size())
                .filter(wrapped::get)
                .map(column -> line.fields().get(column).length())
                .max()
                .orElse(0);
        return 1 + longest / (2 * WRAPPED_WIDTH_IN_EM);
    }

    private String tabular(List<PrintedTable.Line> lines) {
        StringBuilder latex = new StringBuilder(DEFINE + "\\begin{tabular}{@{}");
        for (int column = 0; column < wrapped.size(); column++) {
            boolean number = sheet.columns().get(column).kind() == PrintedTable.Kind.NUMBER;
            latex.append(number ? "r" : wrapped.get(column) ? "p{" + WRAPPED_WIDTH_IN_EM + "em}" : "l");
        }
        latex.append("@{}}\n\\toprule\n")
                .append(row(sheet.columns().stream()
                        .map(PrintedTable.Column::header)
                        .toList()));
        for (List<PrintedTable.Line> section : PrintedTable.sections(lines)) {
            latex.append("\\midrule\n");
            String heading = LatexText.of(Markup.shortened(section.get(0).heading(), LONGEST_HEADING));
            if (!heading.isEmpty()) {
                latex.append("\\multicolumn{")
                        .append(wrapped.size())
                        .append("}{@{}l@{}}{\\itshape ")
                        .append(heading)
                        .append("} \\\\\n");
            }
            section.forEach(line -> latex.append(row(line.fields())));
        }
        return latex.append("\\bottomrule\n\\end{tabular}").append(FIT).toString();
    }

    private String row(List<String> fields) {
        // In the last column, \raggedright would take the usual end of a row for a line break.
        String end = wrapped.get(wrapped.size() - 1) ? " \\tabularnewline\n" : " \\\\\n";
        return IntStream.range(0, fields.size())
                .mapToObj(column -> wrapped.get(column)
                        ? "\\raggedright " + LatexText.of(fields.get(column))
                        : LatexText.of(fields.get(column)))
                .collect(Collectors.joining(" & ", "", end));
    }
}
