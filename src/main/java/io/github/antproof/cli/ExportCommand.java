package io.github.antproof.cli;

import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.store.StoredPlan;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.export.IohExport;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a folder's runs in IOHprofiler's format, for IOHanalyzer.",
        footer = "  antproof export results/family --format iohprofiler --out ioh --runs 100")
final class ExportCommand extends Subcommand {
    private static final String IOHPROFILER = "iohprofiler";
    private static final long USUAL_RUNS = 1000;

    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path folder = Path.of("");

    @Option(names = "--format", paramLabel = "F", description = "The only one, and the default, is iohprofiler.")
    private String format = IOHPROFILER;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Gets a folder for each algorithm.")
    private Path out = Path.of("");

    @Option(names = "--runs", paramLabel = "N", description = "The first N runs of each cell; default 1000.")
    private long runs = USUAL_RUNS;

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Override
    public Integer call() throws IOException {
        require(format.equalsIgnoreCase(IOHPROFILER), "--format", IOHPROFILER);
        require(runs >= 1, "--runs", "at least 1");
        require(!Files.exists(out) || Files.isDirectory(out), "--out", "a folder, and " + out + " is a file");
        List<PlannedCell> cells = sampledCells();
        interruption()
                .from(() -> "The export in " + Terminal.quoted(out)
                        + " is incomplete; the results are unchanged. The same command writes it again.");
        Set<Path> written = new IohExport(runs, this::announce).write(cells, out);
        warnOfOtherData(written);
        long total =
                cells.stream().mapToLong(cell -> Math.min(runs, cell.runs())).sum();
        Lines.message("Exported " + Words.count(total, "run") + " of " + Words.count(cells.size(), "cell") + " to "
                        + Terminal.quoted(out))
                .forEach(out()::println);
        out().println("In IOHanalyzer, read that folder with DataSetList(), or upload a zip of it.");
        return Main.DONE;
    }

    private List<PlannedCell> sampledCells() {
        List<PlannedCell> all =
                StoredPlan.of(folder, classpath.code(), warning -> {}).whole().cells();
        List<PlannedCell> sampled = all.stream().filter(cell -> cell.runs() > 0).toList();
        if (sampled.isEmpty()) {
            throw new BadInputException(folder + ": there is nothing to export, since the exact engine makes no runs");
        }
        if (sampled.size() < all.size()) {
            warn("left out " + Words.count(all.size() - sampled.size(), "cell")
                    + " of the exact engine, which makes no runs");
        }
        return sampled;
    }

    private void announce(PlannedCell cell) {
        note("cell " + cell.number() + ": making " + Words.count(Math.min(runs, cell.runs()), "run") + " again");
    }

    /** Nothing is deleted, and IOHanalyzer reads every index under the folder. */
    private void warnOfOtherData(Set<Path> written) throws IOException {
        try (Stream<Path> files = Files.walk(out.resolve("."), 2)) {
            files.map(file -> file.toAbsolutePath().normalize())
                    .filter(file -> String.valueOf(file.getFileName()).matches("IOHprofiler_.*\\.json"))
                    .filter(file -> written.stream()
                            .map(own -> own.toAbsolutePath().normalize())
                            .noneMatch(file::equals))
                    .sorted()
                    .findFirst()
                    .ifPresent(file -> warn(out + " also holds other runs, such as " + file
                            + "; IOHanalyzer will read them with these"));
        }
    }
}
