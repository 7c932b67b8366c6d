package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Manifest;
import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.experiment.tables.Tables;
import io.github.antproof.report.Report;
import io.github.antproof.report.Summary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What {@code run} and {@code merge} share: fill a folder's journal, write its tables, and say what they show. */
record Publisher(Plan plan, Manifest.Launch launch, Subcommand command) {
    /** Adds to a journal what it lacks. */
    interface Filler {
        void fill(Journal journal) throws IOException;
    }

    int publish(Path path, Filler filler) throws IOException {
        try (ResultsFolder folder = ResultsFolder.open(path, command::warn);
                Journal journal = folder.journal()) {
            if (launch.shard().isPresent()) {
                // First, so that merge can tell an unfinished shard from a foreign folder.
                folder.publish(plan, launch, scratch -> {});
                filler.fill(journal);
                command.out()
                        .println("Shard " + launch.shard().get() + " is finished in " + path
                                + ". Join all of them with: antproof merge DIR... --out DIR");
                return Main.DONE;
            }
            filler.fill(journal);
            List<JudgedCell> cells = JudgedCell.all(plan, journal);
            folder.publish(plan, launch, scratch -> {
                Tables.write(cells, journal, scratch);
                report(scratch);
            });
            cells.forEach(cell -> cell.warning().ifPresent(command::warn));
            command.out().print(Summary.text(path));
            return cells.stream().anyMatch(JudgedCell::fails) ? Main.CONTRADICTED : Main.DONE;
        } catch (IOException e) {
            throw cannotWrite(path, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(path, Objects.requireNonNull(e.getCause()));
        }
    }

    /** A fault in the report must not cost the tables. */
    private void report(Path scratch) {
        try {
            Report.write(scratch, scratch).forEach(command::warn);
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            command.warn("the report could not be written (" + e + "); the tables are complete");
        }
    }

    private static IOException cannotWrite(Path path, IOException cause) {
        return new IOException(
                path + ": cannot write results: " + Failures.describe(cause)
                        + "; finished runs are kept, and the same command carries on",
                cause);
    }
}
