package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.Groups;
import java.util.List;
import java.util.function.Predicate;

/** Where the axis of iterations ends: soon after the last curve has stopped moving, however far off the horizon is. */
record Crop(double end, double horizon) {
    private static final double ROOM_AFTER_THE_LAST_STEP = 2;
    private static final double SHORTEST = 10;

    /**
     * For curves that have reached their goal, or have stalled short of it. A stall is followed for as many decades again
     * as it took to come, so that it can be seen for what it is.
     */
    static Crop of(List<List<Series.Point>> curves, Predicate<Series.Point> atGoal, double unseen) {
        double end = SHORTEST;
        double horizon = 0;
        for (List<Series.Point> curve : curves) {
            if (!curve.isEmpty()) {
                Series.Point last = curve.get(curve.size() - 1);
                double level = levelFrom(curve, unseen);
                horizon = Math.max(horizon, last.x());
                end = Math.max(
                        end,
                        atGoal.test(last) ? ROOM_AFTER_THE_LAST_STEP * level : SHORTEST * SHORTEST * level * level);
            }
        }
        return new Crop(Math.min(end, horizon), horizon);
    }

    /** The first point from which the curve stays within {@code unseen} of its last value. */
    static double levelFrom(List<Series.Point> curve, double unseen) {
        int index = curve.size() - 1;
        double last = curve.get(index).y();
        while (index > 0 && Math.abs(curve.get(index - 1).y() - last) <= unseen) {
            index--;
        }
        return curve.get(index).x();
    }

    Crop reaching(double t) {
        return new Crop(Math.min(horizon, Math.max(end, t)), horizon);
    }

    /** Up to the first point at or past the end. */
    List<Series.Point> of(List<Series.Point> curve) {
        int count = (int) curve.stream().filter(point -> point.x() < end).count();
        return Groups.first(curve, count + 1);
    }

    /** Empty unless a good part of the horizon is cut off. */
    String words() {
        return horizon > ROOM_AFTER_THE_LAST_STEP * end
                ? "The curves are level from the end of the axis to the horizon, t = " + Wording.compact(horizon) + "."
                : "";
    }
}
