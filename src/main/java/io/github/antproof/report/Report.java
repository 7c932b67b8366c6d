package io.github.antproof.report;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.figures.Figure;
import io.github.antproof.report.figures.Figures;
import io.github.antproof.report.print.ClaimSheets;
import io.github.antproof.report.print.Latex;
import io.github.antproof.report.print.Markdown;
import io.github.antproof.report.print.MeasurementSheets;
import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the HTML page, the figures and the LaTeX and Markdown tables of a results folder, from its CSV alone. */
public final class Report {
    static final String PAGE = "report.html";

    private final Path out;
    private final Consumer<String> progress;
    private final List<String> warnings = new ArrayList<>();

    private Report(Path out, Consumer<String> progress) {
        this.out = out;
        this.progress = progress;
    }

    /**
     * Reads the tables in {@code tables} and writes into {@code out}, which may be the same folder.
     *
     * @return one line for each thing that had to be left out, such as the figures on a JDK without AWT
     * @throws BadInputException if a table is missing or damaged; nothing is written then
     * @throws UncheckedIOException if a file cannot be written
     */
    public static List<String> write(Path tables, Path out) {
        return write(tables, out, step -> {});
    }

    /** Likewise, and tells {@code progress} each step as it begins: "tables", "figure 3 of 12", "page". */
    public static List<String> write(Path tables, Path out, Consumer<String> progress) {
        try {
            return new Report(out, progress).from(tables);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> from(Path tables) throws IOException {
        progress.accept("tables");
        Results results = new Results(tables);
        Provenance manifest = Provenance.read(tables, warnings::add);
        List<ClaimSummary> findings = ClaimSummary.of(results);
        MeasurementSheets sheets = new MeasurementSheets(results);
        List<PrintedTable> measurements = sheets.measurements();
        List<PrintedTable> printed = Stream.concat(
                        Stream.of(ClaimSheets.findings(findings), ClaimSheets.claims(results)), measurements.stream())
                .toList();
        List<PrintedTable> shown = Stream.concat(measurements.stream(), Stream.of(ClaimSheets.claimsWithNotes(results)))
                .toList();
        List<Figure> figures = Figures.of(results);

        Files.createDirectories(out);
        for (PrintedTable sheet : printed) {
            Files.writeString(out.resolve(sheet.name() + ".tex"), Latex.of(sheet));
            Files.writeString(out.resolve(sheet.name() + ".md"), Markdown.of(sheet));
        }
        List<Figure.Drawn> drawn = draw(figures);
        progress.accept("page");
        Files.writeString(
                out.resolve(PAGE),
                new Page(results, manifest, findings, drawn, shown, sheets.parameters(), warnings).html());
        return List.copyOf(warnings);
    }

    private List<Figure.Drawn> draw(List<Figure> figures) throws IOException {
        List<Figure.Drawn> drawn = new ArrayList<>();
        Throwable failure = null;
        for (int index = 0; index < figures.size(); index++) {
            progress.accept("figure " + (index + 1) + " of " + figures.size());
            Figure figure = figures.get(index);
            String svg;
            byte[] pdf;
            try {
                Chart.Rendering rendering = figure.chart().render();
                svg = rendering.svg();
                pdf = rendering.pdf();
            } catch (IOException | RuntimeException | Error e) {
                // A missing AWT shows as an Error, of a kind that depends on the JDK and on what is missing.
                failure = failure == null ? e : failure;
                continue;
            }
            Path folder = Files.createDirectories(out.resolve("figures"));
            Files.writeString(folder.resolve(figure.name() + ".svg"), svg);
            Files.write(folder.resolve(figure.name() + ".pdf"), pdf);
            drawn.add(new Figure.Drawn(figure, svg));
        }
        if (failure != null) {
            warnings.add(
                    Markup.plain(
                            Words.count(figures.size() - drawn.size(), "figure") + " could not be drawn (" + failure
                                    + "); the tables are complete. If this Java lacks AWT or fonts, install a full JDK, such as openjdk-17-jdk with fontconfig and fonts-dejavu-core, then run `antproof report` on the results"));
        }
        return drawn;
    }
}
