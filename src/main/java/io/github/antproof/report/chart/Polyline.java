package io.github.antproof.report.chart;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Drops the points of a path that add bytes but nothing that the eye can see, by Douglas and Peucker's method. */
final class Polyline {
    /** In points: a seventh of a curve's width. */
    static final double TOLERANCE = 0.2;

    private record Stretch(int first, int last) {}

    private Polyline() {}

    /** No point of the path lies further than the tolerance from the result. */
    static List<Drawing.Step> thinned(List<Drawing.Step> steps) {
        BitSet kept = new BitSet();
        Deque<Stretch> open = new ArrayDeque<>();
        int start = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (!isLine(steps, i) || !isLine(steps, i + 1) || steps.get(i - 1).letter() == 'Z') {
                kept.set(i);
                open.push(new Stretch(start, i));
                start = i;
            }
        }
        while (!open.isEmpty()) {
            Stretch stretch = open.pop();
            int furthest = stretch.first;
            double most = TOLERANCE;
            for (int i = stretch.first + 1; i < stretch.last; i++) {
                double distance = distance(steps.get(i), steps.get(stretch.first), steps.get(stretch.last));
                if (distance > most) {
                    most = distance;
                    furthest = i;
                }
            }
            if (furthest > stretch.first) {
                kept.set(furthest);
                open.push(new Stretch(stretch.first, furthest));
                open.push(new Stretch(furthest, stretch.last));
            }
        }
        return kept.stream().mapToObj(steps::get).toList();
    }

    private static boolean isLine(List<Drawing.Step> steps, int index) {
        return index < steps.size() && steps.get(index).letter() == 'L';
    }

    private static double distance(Drawing.Step point, Drawing.Step from, Drawing.Step to) {
        return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
    }
}
