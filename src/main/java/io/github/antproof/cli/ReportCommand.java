package io.github.antproof.cli;

import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.report.Report;
import io.github.antproof.report.Summary;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Write report.html, the figures and the LaTeX and Markdown tables again, from the CSV tables alone.",
        footer = "  antproof report results/paper")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        // This reads the tables, so a wrong folder is refused before anything is created in it.
        String summary = Summary.text(folder);
        try (ResultsFolder results = ResultsFolder.open(folder, this::warn)) {
            results.redraw(scratch -> Report.write(folder, scratch).forEach(this::warn));
        }
        out().print(summary);
        return Main.DONE;
    }
}
