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
    private final Map<String, Unfinished> underWay = new HashMap<>();
    private double nanosSpent;

    /** An exact curve that has begun. */
    private record Unfinished(double nanosSpent, double nanosLeft) {}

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

        /** The untimed work is priced like the rest, which includes some parts under way, expected to take so long. */
        double nanosLeft(int begun, double expected) {
            double usual = (sumOfPaces + expected) / Math.max(1, timedParts + begun);
            return Math.max(0, nanosLeftOfTimed + (untimedLeft - begun) * usual);
        }
    }

    Forecast(Plan plan, List<Task> tasks) {
        for (Task task : tasks) {
            parts.computeIfAbsent(task.key(plan), key -> new Part()).left += task.count();
            (task.isCurve() ? curves : runs).untimedLeft += task.count();
        }
    }

    void noteUnderWay(String curveKey, double spent, double left) {
        underWay.put(curveKey, new Unfinished(spent, left));
    }

    void note(Block block) {
        underWay.remove(block.key());
        Part part = parts.computeIfAbsent(block.key(), key -> new Part());
        Kind kind = block.isCurve() ? curves : runs;
        kind.count(part, -1);
        part.pace.note(block);
        part.left -= block.count();
        kind.count(part, 1);
        nanosSpent += block.nanos();
    }

    double shareDone() {
        double begun =
                underWay.values().stream().mapToDouble(Unfinished::nanosSpent).sum();
        double toEnd =
                underWay.values().stream().mapToDouble(Unfinished::nanosLeft).sum();
        double left = toEnd + runs.nanosLeft(0, 0) + curves.nanosLeft(underWay.size(), begun + toEnd);
        return (nanosSpent + begun) / Math.max(1, nanosSpent + begun + left);
    }
}
