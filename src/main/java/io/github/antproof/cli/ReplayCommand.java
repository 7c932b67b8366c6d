package io.github.antproof.cli;

import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.replay.IterationWindow;
import io.github.antproof.experiment.store.StoredPlan;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.replay.JudgedRun;
import io.github.antproof.report.replay.ReplayPage;
import io.github.antproof.report.replay.TextReplay;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Show one run with its trails, as text or as a page that plays it.",
        footer = {
            "  antproof replay results/errata --cell 3 --run 4 --html run.html",
            "  antproof replay results/errata --cell 2 --run 1 --from 60 --to 80"
        })
final class ReplayCommand extends Subcommand {
    private static final int MOST_FRAMES = 20_000;

    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path folder = Path.of("");

    @Option(names = "--cell", paramLabel = "C", required = true, description = "The cell's number in the tables.")
    private int cell;

    @Option(names = "--run", paramLabel = "R", required = true, description = "The run's number.")
    private long run;

    @Option(names = "--from", paramLabel = "T", description = "The first iteration to show.")
    private long from = 1;

    @Option(names = "--to", paramLabel = "T", description = "The last iteration to show.")
    private long to = Long.MAX_VALUE;

    @Option(names = "--trails", description = "List every trail, even where there are more than 64.")
    private boolean trails;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write the run as one page of at most 4 MB, which needs no network.")
    private @Nullable Path html;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "Thin the page to N iterations (default: " + ReplayPage.USUAL_FRAMES + ").")
    private @Nullable Integer frames;

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Override
    public Integer call() throws IOException {
        require(from <= to, "--from", "at most --to");
        require(frames == null || html != null, "--frames", "given with --html");
        require(frames == null || (frames >= 2 && frames <= MOST_FRAMES), "--frames", "from 2 to " + MOST_FRAMES);
        StoredPlan plan = StoredPlan.of(folder, classpath.code(), warning -> {});
        require(cell >= 1 && cell <= plan.cells(), "--cell", "from 1 to " + plan.cells() + " for " + folder);
        PlannedCell planned = plan.cell(cell);
        require(planned.runs() > 0, "--cell", "a cell with runs; the exact engine made none for cell " + cell);
        require(run >= 1 && run <= planned.runs(), "--run", "from 1 to " + planned.runs() + " for cell " + cell);
        IterationWindow window = new IterationWindow(from, to);
        if (html == null) {
            TextReplay.Listing listing = trails ? TextReplay.Listing.ALWAYS : TextReplay.Listing.WHERE_SHORT;
            TextReplay.print(JudgedRun.of(planned, run), window, listing, out());
        } else {
            writePage(planned, window, html);
        }
        return Main.DONE;
    }

    private void writePage(PlannedCell planned, IterationWindow window, Path file) throws IOException {
        ReplayPage.requireDrawable(planned);
        makeRoomFor(file);
        ReplayPage page = ReplayPage.of(
                JudgedRun.of(planned, run), window, Objects.requireNonNullElse(frames, ReplayPage.USUAL_FRAMES));
        Files.writeString(file, page.html());
        String thinned = page.frames() == page.recorded() ? "" : ", thinned from " + Words.number(page.recorded());
        out().println("Wrote " + file + ": " + Words.count(page.frames(), "frame") + thinned + ".");
    }

    /** Comes before the run, which may be long. A slip such as {@code --html runs.csv} must not cost a table. */
    private static void makeRoomFor(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(
                    file + ": this is a folder; --html takes a file, such as " + file.resolve("run.html"));
        }
        if (Files.isRegularFile(file)
                && Files.size(file) > 0
                && !file.toString().matches("(?is).*\\.html?")) {
            throw new BadInputException(
                    file + ": this file exists, and --html replaces only one whose name ends in .html");
        }
        Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (Files.isRegularFile(parent)) {
            throw new BadInputException(file + ": " + parent + " is a file, not a folder");
        }
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }
}
