package io.github.antproof.engine.exact;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The exact engine: carries the distribution over (trails, ŝ) forward, merging equal states. Probability that does not
 * fit the budget is set aside as unknown, and widens the interval of every later checkpoint.
 */
public final class ExactEngine {
    public static final long USUAL_STATES = 100_000;

    private static final long MEMORY_BYTES = 128L << 20;
    private static final int BYTES_PER_STATE = 250;
    /** Numbers touched for each state of the budget; then the rest is unknown. */
    private static final long WORK_PER_STATE = 15_000;
    /** A step may spend the work that is left, divided by this plus twice its number; late steps then still get some. */
    private static final long FIRST_STEPS = 100;
    /** A state this much less likely than what has been found cannot show in P*(t). */
    private static final double NEGLIGIBLE = 1e-18;

    private static final long FEWEST_STATES = 100;
    private static final long WORK_PER_REPORT = 1_000_000;
    /** More than all the chances that are too small for a double can add up to. */
    private static final double UNDERFLOW = 1e-270;

    private static final double ROUNDING = 1e-11;
    private static final double ROUNDING_PER_STEP = 1e-15;

    /** Mass in a state that only an optimum ends, at a constant rate. Its future has a closed form. */
    private record Waiting(double mass, long since, double lnNone) {
        double foundBy(long t) {
            return t == since ? 0 : mass * -StrictMath.expm1((double) (t - since) * lnNone);
        }
    }

    private final Setup setup;
    private final Outcomes outcomes;
    private final long stateBudget;
    private final long workBudget;
    private final DoubleConsumer progress;
    private final List<Waiting> waiting = new ArrayList<>();
    private Map<ChainState, Double> states = new LinkedHashMap<>();
    private double found;
    private double unknown;
    /** Set aside in the last step, without an optimum by then: unknown from the next iteration on. */
    private double setAside;

    private long done;
    private boolean moved;
    private long nextReport = WORK_PER_REPORT;

    private ExactEngine(Setup setup, long maxStates, DoubleConsumer progress) {
        this.progress = progress;
        this.setup = setup;
        outcomes = new Outcomes(setup);
        // Up to three budgets of states are alive at once: the old ones, and the new ones before they are pruned.
        long fitting = MEMORY_BYTES / (3 * (BYTES_PER_STATE + 8L * setup.graph().trails()));
        stateBudget = Math.max(1, Math.min(maxStates, fitting * Math.max(1, maxStates / USUAL_STATES)));
        workBudget = WORK_PER_STATE * Math.max(maxStates, USUAL_STATES);
    }

    public static ExactCurve curve(Setup setup, List<Long> checkpoints, long maxStates) {
        return curve(setup, checkpoints, maxStates, share -> {});
    }

    /** Tells {@code progress} now and then what share seems done; a curve may end before that reaches 1. */
    public static ExactCurve curve(Setup setup, List<Long> checkpoints, long maxStates, DoubleConsumer progress) {
        ExactEngine engine = new ExactEngine(setup, maxStates, progress);
        engine.found = engine.outcomes.begin(engine::file);
        List<ExactCurve.Point> points = new ArrayList<>();
        for (long t : checkpoints) {
            while (engine.done < t && !engine.states.isEmpty()) {
                engine.step(checkpoints.get(checkpoints.size() - 1));
            }
            points.add(engine.at(t));
        }
        return new ExactCurve(points);
    }

    private void step(long horizon) {
        long workBefore = outcomes.work();
        int advanced = states.size();
        done++;
        unknown += setAside;
        setAside = 0;
        // Successors may take half of what is left, so that the next step can still be finished.
        long workForSuccessors = done == horizon ? -1 : (workBefore + workBudget) / 2;
        Map<ChainState, Double> before = states;
        states = new LinkedHashMap<>();
        int[] taken = {0};
        before.forEach((state, mass) -> {
            if (mass < NEGLIGIBLE * found || outcomes.work() > workBudget) {
                unknown += mass;
            } else if (outcomes.work() > workForSuccessors) {
                double optimal = outcomes.chanceOfOptimum(state, done);
                found += mass * optimal;
                setAside += mass * (1 - optimal);
            } else {
                advance(state, mass);
            }
            taken[0]++;
            if (outcomes.work() >= nextReport) {
                report(workBefore, (double) advanced / taken[0], horizon);
            }
        });
        double workPerState = Math.max(1, (double) (outcomes.work() - workBefore) / advanced);
        double allowed =
                (double) (workBudget - outcomes.work()) / Math.max(1, Math.min(horizon - done, FIRST_STEPS + 2 * done));
        prune(Math.min(stateBudget, Math.max(FEWEST_STATES, (long) (allowed / workPerState))));
    }

    /** Supposes that every later step costs as much as this one will, or else all that it is allowed. */
    private void report(long workBefore, double wholeOverTaken, long horizon) {
        nextReport = outcomes.work() + WORK_PER_REPORT;
        double thisStep = (double) (outcomes.work() - workBefore) * wholeOverTaken;
        double expected = Math.min((double) workBudget, (double) workBefore + thisStep * (double) (horizon - done + 1));
        progress.accept(Math.min(1, (double) outcomes.work() / expected));
    }

    private void advance(ChainState state, double mass) {
        moved = false;
        double[] staying = {0};
        double optimal = outcomes.step(state, done, (next, chance) -> {
            if (state.equals(next)) {
                staying[0] += mass * chance;
            } else {
                moved = true;
                file(next, mass * chance);
            }
        });
        found += mass * optimal;
        if (!moved && setup.algorithm().has(Trait.AS_PRINTED) && waiting.size() < stateBudget) {
            waiting.add(new Waiting(staying[0], done, StrictMath.log1p(-Math.min(1, optimal))));
        } else if (staying[0] > 0) {
            file(state, staying[0]);
        }
    }

    private void file(@Nullable ChainState state, double mass) {
        if (state == null) {
            setAside += mass;
            return;
        }
        states.merge(state, mass, Double::sum);
        if (states.size() > 2 * stateBudget) {
            prune(stateBudget);
        }
    }

    /** Keeps the likeliest states, and of equally likely ones the earliest, so the result is the same everywhere. */
    private void prune(long kept) {
        if (states.size() <= kept) {
            return;
        }
        double[] masses =
                states.values().stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.sort(masses);
        int dropped = masses.length - (int) kept;
        for (int rank = dropped - 1; rank >= 0; rank--) {
            setAside += masses[rank];
        }
        double least = masses[dropped];
        long roomForLeast = Arrays.stream(masses, dropped, masses.length)
                .takeWhile(mass -> mass == least)
                .count();
        for (Iterator<Double> each = states.values().iterator(); each.hasNext(); ) {
            double mass = each.next();
            if (mass < least || (mass == least && roomForLeast-- <= 0)) {
                each.remove();
            }
        }
    }

    private ExactCurve.Point at(long t) {
        double certain = found;
        for (Waiting entry : waiting) {
            certain += entry.foundBy(t);
        }
        double open = unknown + (t > done ? setAside : 0);
        double error =
                ROUNDING + ROUNDING_PER_STEP * (double) done * setup.instance().maxLength();
        return new ExactCurve.Point(
                t,
                Math.min(1, certain + open / 2),
                Math.max(0, Math.min(1, certain * (1 - error) - UNDERFLOW)),
                Math.min(1, (certain + open) * (1 + error) + UNDERFLOW));
    }
}
