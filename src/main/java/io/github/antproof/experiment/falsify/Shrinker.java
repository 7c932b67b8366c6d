package io.github.antproof.experiment.falsify;

import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.problem.numbers.Numbers;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Makes a counterexample plainer, a key at a time and within its space: a smaller problem, rounder numbers, fewer runs. */
final class Shrinker {
    private static final int MOST_TRIES = 250;
    private static final long MOST_RUNS = 300_000;
    private static final int SEEDS_FOR_ONE_RUN = 30;

    private final Retrial retrial;
    private final List<SearchSpace.Region> regions;
    private Point point;
    private Attempt best;
    private int tries;
    private long runsSpent;

    private Shrinker(Retrial retrial, List<SearchSpace.Region> regions, Point point, Attempt found) {
        this.regions = regions;
        this.retrial = retrial;
        this.point = point;
        best = found;
    }

    static Attempt shrink(Retrial retrial, List<SearchSpace.Region> regions, Point point, Attempt found) {
        Shrinker shrinker = new Shrinker(retrial, regions, point, found);
        shrinker.simplifyKeys();
        if (retrial.claim().statistical()) {
            shrinker.halveRuns();
        } else {
            shrinker.keepOneRun();
        }
        return shrinker.best;
    }

    private void simplifyKeys() {
        // A plainer cell has other runs, in which a rare witness may not show, so there are more of them.
        TrialRun.Sample sample =
                new TrialRun.Sample(best.trial(), 1, Math.min(2 * best.runs(), Math.max(best.runs(), MOST_RUNS)));
        for (boolean changed = true; changed; ) {
            changed = takeFirst(
                    regions.stream()
                            .flatMap(region -> point.within(region).stream())
                            .toList(),
                    sample);
            for (String key : point.keys().keySet()) {
                changed |= takeFirst(point.simpler(key), sample);
            }
        }
    }

    private boolean takeFirst(List<Point> candidates, TrialRun.Sample sample) {
        for (Point plainer : candidates) {
            if (tries++ >= MOST_TRIES || runsSpent >= MOST_RUNS) {
                return false;
            }
            runsSpent += sample.runs();
            if (accept(plainer, sample)) {
                return true;
            }
        }
        return false;
    }

    private void halveRuns() {
        for (boolean fewer = true; fewer && best.runs() > 1; ) {
            long half = Numbers.decimal(best.runs() / 2.0)
                    .round(new MathContext(1, RoundingMode.DOWN))
                    .longValue();
            fewer = accept(point, new TrialRun.Sample(best.trial(), 1, Math.max(1, half)));
        }
    }

    /** Looks for a seed whose first run is a witness, and else drops the runs after the witness. */
    private void keepOneRun() {
        for (int seed = 1; seed <= SEEDS_FOR_ONE_RUN; seed++) {
            if (accept(point, new TrialRun.Sample(best.trial(), seed, 1))) {
                return;
            }
        }
        long witness = best.judgement().finding().run();
        accept(
                point,
                new TrialRun.Sample(
                        best.trial(),
                        (Long) Objects.requireNonNull(best.keys().get("seed")),
                        witness > 0 ? witness : best.runs()));
    }

    private boolean accept(Point other, TrialRun.Sample sample) {
        Optional<Attempt> failure = retrial.failure(other, sample);
        failure.ifPresent(attempt -> {
            point = other;
            best = attempt;
        });
        return failure.isPresent();
    }
}
