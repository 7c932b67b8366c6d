package io.github.antproof.report;

import io.github.antproof.report.figures.Figure;
import io.github.antproof.report.figures.FigureFiles;
import io.github.antproof.report.figures.Figures;
import io.github.antproof.report.print.ClaimSheets;
import io.github.antproof.report.print.Latex;
import io.github.antproof.report.print.Markdown;
import io.github.antproof.report.print.MeasurementSheets;
import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.replay.Still;
import io.github.antproof.report.replay.Stills;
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
        Opening opening = Opening.of(results);
        List<PrintedTable> measurements = new MeasurementSheets(results).measurements();
        List<PrintedTable> printed = Stream.concat(
                        Stream.of(ClaimSheets.findings(results), ClaimSheets.claims(results)), measurements.stream())
                .toList();
        List<PrintedTable> shown = Stream.concat(measurements.stream(), Stream.of(ClaimSheets.claimsWithNotes(results)))
                .toList();
        List<Figure> figures = Figures.of(results);
        List<Still> stills = Stills.of(results);

        Files.createDirectories(out);
        for (PrintedTable sheet : printed) {
            Files.writeString(out.resolve(sheet.name() + ".tex"), Latex.of(sheet));
            Files.writeString(out.resolve(sheet.name() + ".md"), Markdown.of(sheet));
        }
        List<Figure.Drawn> drawn = new FigureFiles(out.resolve("figures"), progress, warnings::add).draw(figures);
        Gallery gallery = Gallery.of(opening, drawn, stills);
        progress.accept("page");
        Files.writeString(
                out.resolve(PAGE),
                new Page(results, manifest, opening, ClaimSummary.of(results.checks()), gallery, shown, warnings)
                        .html());
        return List.copyOf(warnings);
    }
}
