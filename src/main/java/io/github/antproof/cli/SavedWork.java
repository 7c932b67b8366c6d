package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.experiment.store.Task;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a results folder holds of a plan at each stage, in the words of an {@link Interruption}. */
record SavedWork(Path folder, Plan plan, Shard shard, Reuse reuse) {
    static final String NOT_BEGUN = "No run was made, and no result has changed. The same command starts again.";

    /** Closes the journal first, so that what is counted is on the disk and nothing is added to it afterwards. */
    String whileFilling(Journal journal) throws IOException {
        journal.close();
        List<Task> all = shard.tasks(plan);
        List<Task> missing = shard.missing(plan, journal, reuse);
        List<String> parts = new ArrayList<>();
        count(all, missing, Predicate.not(Task::isCurve), "run", parts);
        count(all, missing, Task::isCurve, "exact curve", parts);
        String saved = parts.isEmpty() ? "nothing yet" : String.join(" and ", parts);
        return "Saved in " + Terminal.quoted(folder) + ": " + saved + ". " + tables()
                + " The same command goes on from there.";
    }

    private static void count(
            List<Task> all, List<Task> missing, Predicate<Task> kind, String noun, List<String> parts) {
        long total = all.stream().filter(kind).mapToLong(Task::count).sum();
        long left = missing.stream().filter(kind).mapToLong(Task::count).sum();
        if (total > 0) {
            parts.add(Words.number(total - left) + " of " + Words.count(total, noun));
        }
    }

    String whileWriting() {
        return "All the work is saved in " + Terminal.quoted(folder) + ". " + tables()
                + " The same command writes them, and makes no run again.";
    }

    private String tables() {
        return Files.exists(folder.resolve("cells.csv"))
                ? "Its tables and report are still the earlier ones."
                : "It has no tables or report yet.";
    }

    static String complete(Path folder) {
        return "The tables and the report in " + Terminal.quoted(folder) + " are complete.";
    }
}
