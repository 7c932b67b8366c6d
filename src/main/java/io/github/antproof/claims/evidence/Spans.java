package io.github.antproof.claims.evidence;

import io.github.antproof.claims.stats.Tally;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.probes.Span;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** One kind of duration after t*, over all the runs of a cell. */
public final class Spans {
    private final Tally finished = new Tally();
    /** Unfinished ones too, at the length that they are known to reach. */
    private final Tally atLeast = new Tally();

    private final Extremes all = new Extremes();
    private final Extremes endless = new Extremes();
    private final Extremes forGood = new Extremes();
    private boolean longestOver;

    /** @param settled whether the trails had stopped changing when the run ended */
    void add(long run, RunRecord record, Span span, boolean settled) {
        Sighting seen = new Sighting((double) span.value(), span.lastFailure());
        atLeast.add(span.value());
        if (span.over()) {
            finished.add(span.value());
            if (settled) {
                forGood.offer(seen, run, record);
            }
        } else if (settled) {
            endless.offer(seen, run, record);
        }
        all.offer(seen, run, record);
        if (longest().orElseThrow().run() == run) {
            longestOver = span.over();
        }
    }

    public long measured() {
        return atLeast.size();
    }

    public long unfinished() {
        return measured() - finished.size();
    }

    /** Empty if it depends on how long the unfinished ones go on. */
    public OptionalDouble median() {
        OptionalDouble low = median(atLeast);
        return low.equals(median(finished)) ? low : OptionalDouble.empty();
    }

    private OptionalDouble median(Tally tally) {
        OptionalLong upper = tally.at(measured() / 2 + 1);
        return upper.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of((tally.at((measured() + 1) / 2).orElseThrow() + upper.getAsLong()) / 2.0);
    }

    public OptionalDouble maximum() {
        return longest().filter(any -> unfinished() == 0).stream()
                .mapToDouble(Witness::value)
                .findFirst();
    }

    public Optional<Witness> longest() {
        return all.greatest();
    }

    /** Whether the longest was over when its run ended. */
    public boolean longestOver() {
        return longestOver;
    }

    /** The longest that was not over when its run's trails had settled for good. */
    public Optional<Witness> endless() {
        return endless.greatest();
    }

    public Optional<Witness> shortest() {
        return all.least();
    }

    /** The shortest among those that were over, in runs whose trails had settled for good. */
    public Optional<Witness> shortestForGood() {
        return forGood.least();
    }
}
