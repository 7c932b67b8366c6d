package io.github.antproof.report.replay;

import io.github.antproof.experiment.replay.Frame;
import io.github.antproof.experiment.replay.FrameViewer;
import io.github.antproof.experiment.replay.Playback;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the frames of a run that are most worth seeing, in bounded memory.
 *
 * <p>Trails move fastest just after ŝ changes. So a frame that comes d iterations after a change is ranked by d's odd
 * part: the frames up to any rank are then consecutive at first, and spread out geometrically.
 */
final class Thinning implements FrameViewer {
    /** The paper is about what follows t*, so frames are this many times as dense there. */
    private static final int AFTER_OPTIMUM = 4;

    private static final Comparator<Rank> MOST_WANTED_FIRST =
            Comparator.comparingLong(Rank::oddPart).thenComparingLong(Rank::scatter);

    /** @param scatter spreads the frames of one rank evenly over the run */
    private record Rank(long oddPart, long scatter) {}

    private record Ranked(Rank rank, KeptFrame kept) {}

    private final Playback playback;
    private final Set<Long> landmarks;
    private final long base;
    private final int room;
    private final List<KeptFrame> required = new ArrayList<>();
    private final PriorityQueue<Ranked> optional =
            new PriorityQueue<>(Comparator.comparing(Ranked::rank, MOST_WANTED_FIRST.reversed()));
    private long seen;
    private long jumped;
    private long sinceChange;
    private @Nullable Frame last;
    private long jumpedBeforeLast;

    Thinning(Playback playback, Set<Long> landmarks, int room) {
        this.playback = playback;
        this.landmarks = landmarks;
        this.room = room;
        base = playback.base().orElse(Long.MAX_VALUE);
    }

    @Override
    public void jump(long iterations) {
        jumped += iterations;
    }

    @Override
    public void show(Frame frame) {
        sinceChange = seen == 0 || frame.improves() || frame.t() == base ? 0 : sinceChange + 1;
        if (seen == 0 || landmarks.contains(frame.t())) {
            required.add(KeptFrame.of(frame, jumped, playback));
        } else {
            offer(frame);
        }
        seen++;
        last = frame;
        jumpedBeforeLast = jumped;
    }

    private void offer(Frame frame) {
        long oddPart = sinceChange >>> Long.numberOfTrailingZeros(sinceChange);
        Rank rank = new Rank(frame.t() > base ? oddPart : oddPart * AFTER_OPTIMUM, Long.reverse(seen));
        if (optional.size() < room || MOST_WANTED_FIRST.compare(rank, optional.element().rank) < 0) {
            optional.add(new Ranked(rank, KeptFrame.of(frame, jumped, playback)));
            if (optional.size() > room) {
                optional.remove();
            }
        }
    }

    /** Call it when the run has been played, while the last frame still has its trails. */
    void finish() {
        Frame end = last;
        if (end != null && required.get(required.size() - 1).t() != end.t()) {
            optional.removeIf(ranked -> ranked.kept.t() == end.t());
            required.add(KeptFrame.of(end, jumpedBeforeLast, playback));
        }
    }

    /** The first frame, the last, and those of the landmarks. */
    List<KeptFrame> required() {
        return required;
    }

    /** The others, the most wanted first. */
    List<KeptFrame> optional() {
        return optional.stream()
                .sorted(Comparator.comparing(Ranked::rank, MOST_WANTED_FIRST))
                .map(Ranked::kept)
                .toList();
    }

    /** How many frames there were before thinning. */
    long seen() {
        return seen;
    }
}
