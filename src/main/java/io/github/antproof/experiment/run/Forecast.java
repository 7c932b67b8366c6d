package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The share of the work that is done, in time: each cell's remaining runs are priced as its finished ones were. */
final class Forecast {
    private final Map<String, Part> parts = new HashMap<>();
    private final Kind runs = new Kind();
    private final Kind curves = new Kind();
    private double nanosSpent;

    /** The work under one journal key. */
    private static final class Part {
        private final Pace pace = new Pace();
        private long left;
    }

    /** Sums over runs or over exact curves, whose costs say nothing of each other. */
    private static final class Kind {
        private double nanosLeftOfTimed;
        private double sumOfPaces;
        private long timedParts;
        private long untimedLeft;

        /** Adds a part's terms to the sums, or with a sign of -1 takes them out. */
        void count(Part part, int sign) {
            if (part.pace.runsTimed() == 0) {
                untimedLeft += sign * part.left;
            } else {
                nanosLeftOfTimed += sign * part.pace.nanosPerRun() * part.left;
                sumOfPaces += sign * part.pace.nanosPerRun();
                timedParts += sign;
            }
        }

        double nanosLeft() {
            return Math.max(0, nanosLeftOfTimed + untimedLeft * sumOfPaces / Math.max(1, timedParts));
        }
    }

    Forecast(Plan plan, List<Task> tasks) {
        for (Task task : tasks) {
            parts.computeIfAbsent(task.key(plan), key -> new Part()).left += task.count();
            (task.isCurve() ? curves : runs).untimedLeft += task.count();
        }
    }

    void note(Block block) {
        Part part = parts.computeIfAbsent(block.key(), key -> new Part());
        Kind kind = block.isCurve() ? curves : runs;
        kind.count(part, -1);
        part.pace.note(block);
        part.left -= block.count();
        kind.count(part, 1);
        nanosSpent += block.nanos();
    }

    double shareDone() {
        return nanosSpent / Math.max(1, nanosSpent + runs.nanosLeft() + curves.nanosLeft());
    }
}
