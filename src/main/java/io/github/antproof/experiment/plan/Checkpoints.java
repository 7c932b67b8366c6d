package io.github.antproof.experiment.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The t at which a cell's curves are given. */
final class Checkpoints {
    private static final long PER_DECADE = 20;

    private Checkpoints() {}

    static List<Long> of(Combination keys, long iterations) {
        Optional<List<Long>> written = keys.list("checkpoints", Long.class);
        TreeSet<Long> times = new TreeSet<>(written.orElse(List.of(iterations)));
        if (times.isEmpty()) {
            throw keys.error("checkpoints", "checkpoints is empty; leave it out for the usual ones");
        }
        if (times.last() > iterations) {
            throw keys.error("checkpoints", "checkpoint " + times.last() + " lies beyond iterations = " + iterations);
        }
        int perDecade = (int) keys.whole("per_decade", PER_DECADE);
        for (int step = 0; written.isEmpty(); step++) {
            long t = BigDecimal.valueOf(Math.round(100 * StrictMath.pow(10, step % perDecade / (double) perDecade)))
                    .scaleByPowerOfTen(step / perDecade - 2)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValue();
            if (t >= iterations) {
                break;
            }
            times.add(t);
        }
        return List.copyOf(times);
    }
}
