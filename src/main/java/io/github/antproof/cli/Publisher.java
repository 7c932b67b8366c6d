package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Manifest;
import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.experiment.tables.Tables;
import io.github.antproof.report.Report;
import io.github.antproof.report.Summary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What {@code run} and {@code merge} share: fill a folder's journal, write its tables, and say what they show. */
record Publisher(Plan plan, Manifest.Launch launch, Reuse reuse, Subcommand command) {
    /** Adds to a journal what it lacks. */
    interface Filler {
        void fill(Journal journal) throws IOException;
    }

    int publish(Path path, Filler filler) throws IOException {
        SavedWork saved = new SavedWork(path, plan, launch.shard().orElse(Shard.WHOLE), reuse);
        Interruption interruption = command.interruption();
        try (ResultsFolder folder = ResultsFolder.open(path, command::warn);
                Journal journal = folder.journal()) {
            if (launch.shard().isPresent()) {
                // First, so that merge can tell an unfinished shard from a foreign folder.
                commit(folder, scratch -> {}, () -> saved.whileFilling(journal));
                filler.fill(journal);
                String finished = "Shard " + launch.shard().get() + " is finished in " + path + ".";
                interruption.from(() -> finished);
                Lines.message(finished).forEach(command.out()::println);
                command.out().println("Join all of them with: antproof merge DIR... --out DIR");
                return Main.DONE;
            }
            interruption.from(() -> saved.whileFilling(journal));
            filler.fill(journal);
            interruption.from(saved::whileWriting);
            List<JudgedCell> cells = write(folder, journal, path);
            cells.forEach(cell -> cell.warning().ifPresent(command::warn));
            command.out().print(Summary.text(path));
            return cells.stream().anyMatch(JudgedCell::fails) ? Main.CONTRADICTED : Main.DONE;
        } catch (IOException e) {
            throw cannotWrite(path, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(path, Objects.requireNonNull(e.getCause()));
        }
    }

    private List<JudgedCell> write(ResultsFolder folder, Journal journal, Path path) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (StatusLine status = new StatusLine("Writing the tables and the report", command.err())) {
            status.step("verdicts");
            List<JudgedCell> cells = JudgedCell.all(plan, journal);
            commit(
                    folder,
                    scratch -> {
                        status.step("CSV tables");
                        warnings.addAll(Tables.write(cells, journal, scratch));
                        warnings.addAll(report(scratch, status));
                    },
                    () -> SavedWork.complete(path));
            return cells;
        } finally {
            warnings.forEach(command::warn);
        }
    }

    private void commit(ResultsFolder folder, ResultsFolder.Draft draft, Interruption.Account afterwards)
            throws IOException {
        command.interruption().commit(draft, whole -> folder.publish(plan, launch, whole), afterwards);
    }

    /** A fault in the report must not cost the tables. */
    private static List<String> report(Path scratch, StatusLine status) {
        try {
            return Report.write(scratch, scratch, status::step);
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            return List.of("the report could not be written (" + e + "); the tables are complete");
        }
    }

    private static IOException cannotWrite(Path path, IOException cause) {
        return new IOException(
                path + ": cannot write results: " + Failures.describe(cause)
                        + "; finished runs are kept, and the same command carries on",
                cause);
    }
}
