package io.github.antproof.report.replay;

import io.github.antproof.experiment.replay.Frame;
import io.github.antproof.experiment.replay.Playback;
import io.github.antproof.experiment.replay.TrailLevels;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A frame with its own copy of those trails that the page lists: all on s*, and all above the rest.
 *
 * @param frame whose own trails have since been overwritten
 * @param jumped how many iterations before it the skip engine passed over, in all
 * @param trails the numbers of the listed trails
 * @param levels their levels
 * @param rest the range of the others; they are all equal unless the instance is large
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too many to box.
record KeptFrame(
        Frame frame,
        long jumped,
        int[] trails,
        double[] levels,
        DoubleSummaryStatistics on,
        DoubleSummaryStatistics off,
        DoubleSummaryStatistics rest) {

    /** Up to this many trails the page holds and draws every one; 53 cities have 1,378. */
    static final int MOST_TRAILS = 1400;

    static KeptFrame of(Frame frame, long jumped, Playback playback) {
        TrailLevels all = frame.trails();
        DoubleSummaryStatistics off = all.range(trail -> !playback.onOptimum(trail));
        double[] raised = IntStream.range(0, all.size())
                .filter(trail -> !playback.onOptimum(trail) && all.level(trail) > off.getMin())
                .mapToDouble(all::level)
                .toArray();
        int room = Math.max(MOST_TRAILS, 2 * playback.cell().setup().instance().maxLength());
        double cut = raised.length <= room ? off.getMin() : strongestLeftOut(raised, room);
        int[] listed = IntStream.range(0, all.size())
                .filter(trail -> playback.onOptimum(trail) || all.level(trail) > cut)
                .toArray();
        return new KeptFrame(
                frame,
                jumped,
                listed,
                Arrays.stream(listed).mapToDouble(all::level).toArray(),
                all.range(playback::onOptimum),
                off,
                all.range(trail -> !playback.onOptimum(trail) && all.level(trail) <= cut));
    }

    private static double strongestLeftOut(double[] levels, int room) {
        Arrays.sort(levels);
        return levels[levels.length - 1 - room];
    }

    long t() {
        return frame.t();
    }
}
