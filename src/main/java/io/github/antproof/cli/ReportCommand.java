package io.github.antproof.cli;

import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.report.Report;
import io.github.antproof.report.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = {
            "Write the report again, from the CSV tables alone.",
            "That is report.html, the figures, and the tables in LaTeX and Markdown."
        },
        footer = "  antproof report results/paper")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        interruption().from(() -> "The tables and the earlier report are unchanged. The same command starts again.");
        // This reads the tables, so a wrong folder is refused before anything is created in it.
        String summary = Summary.text(folder);
        List<String> warnings = new ArrayList<>();
        try (ResultsFolder results = ResultsFolder.open(folder, this::warn);
                StatusLine status = new StatusLine("Writing the report", err())) {
            interruption()
                    .commit(
                            scratch -> warnings.addAll(Report.write(folder, scratch, status::step)),
                            results::redraw,
                            () -> SavedWork.complete(folder));
        }
        warnings.forEach(this::warn);
        out().print(summary);
        return Main.DONE;
    }
}
