package io.github.antproof.cli;

import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.store.StoredPlan;
import io.github.antproof.report.replay.Replay;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Make one run again, and print it iteration by iteration, with its trails.",
        footer = "  antproof replay results/errata --cell 2 --run 1 --from 60 --to 80")
final class ReplayCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path folder = Path.of("");

    @Option(names = "--cell", paramLabel = "C", required = true, description = "The cell's number in the tables.")
    private int cell;

    @Option(names = "--run", paramLabel = "R", required = true, description = "The run's number.")
    private long run;

    @Option(names = "--from", paramLabel = "T", description = "The first iteration to print.")
    private long from = 1;

    @Option(names = "--to", paramLabel = "T", description = "The last iteration to print.")
    private long to = Long.MAX_VALUE;

    @Option(names = "--trails", description = "List every trail, even where there are more than 64.")
    private boolean trails;

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Override
    public Integer call() {
        require(from <= to, "--from", "at most --to");
        StoredPlan plan = StoredPlan.of(folder, classpath.code(), warning -> {});
        require(cell >= 1 && cell <= plan.cells(), "--cell", "from 1 to " + plan.cells() + " for " + folder);
        PlannedCell planned = plan.cell(cell);
        require(planned.runs() > 0, "--cell", "a cell with runs; the exact engine made none for cell " + cell);
        require(run >= 1 && run <= planned.runs(), "--run", "from 1 to " + planned.runs() + " for cell " + cell);
        Replay.print(planned, run, new Replay.View(from, to, trails), out());
        return Main.DONE;
    }
}
