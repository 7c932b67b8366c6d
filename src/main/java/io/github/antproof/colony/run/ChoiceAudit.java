package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TourInstance;

/**
 * Finds the least probability of any feasible choice that an ant really faces, which Equation 3 and footnote 7 bound.
 *
 * <p>Most choices cannot set a record, and are passed over by a cheap bound. A record must fall by more than rounding does, or the bound would let every settled iteration through.
 */
public final class ChoiceAudit {
    private static final double NEW_RECORD = 1 - 1e-12;
    private static final double SMALLEST_PLAIN = 1e-290;

    /** The least likely option so far: ln of its probability, and its iteration (0 if none yet). */
    public static final class Least {
        private double probability;
        /** The logarithm is slow, so it is taken on request; until then this holds 1, which no logarithm here can be. */
        private double ln;

        private long iteration;

        void clear() {
            probability = Double.POSITIVE_INFINITY;
            iteration = 0;
        }

        public double ln() {
            if (ln > 0) {
                ln = StrictMath.log(probability);
            }
            return iteration == 0 ? 0 : ln;
        }

        public long iteration() {
            return iteration;
        }
    }

    private final Least overall = new Least();
    private final Least late = new Least();
    private final Weights weights;
    private final Choice choice;
    private final LeastShares bounds;
    private final boolean tour;
    private final int components;

    private final int firstChoice;
    private final double q0;
    private boolean listening;
    private long iteration;
    private Least toBeat = overall;

    ChoiceAudit(Setup setup, Weights weights) {
        this.weights = weights;
        choice = new Choice(setup.graph());
        bounds = new LeastShares(setup, weights);
        tour = setup.instance() instanceof TourInstance;
        components = setup.instance().components();
        firstChoice = setup.graph().startCount() > 0 ? 1 : 0;
        q0 = setup.algorithm().choice().q0();
    }

    /** The record over all iterations. */
    public Least overall() {
        return overall;
    }

    /** The record over t > N_C. */
    public Least late() {
        return late;
    }

    public void clear() {
        overall.clear();
        late.clear();
    }

    void listen(boolean on, long t) {
        listening = on;
        iteration = t;
        toBeat = t > components ? late : overall;
    }

    boolean listening() {
        return listening;
    }

    /** Whether a choice whose options each have at least this share of the weight could set a record. */
    boolean couldBeLeast(double share) {
        return (1 - q0) * share < toBeat.probability * NEW_RECORD || share < SMALLEST_PLAIN;
    }

    /** Goes over finished walks; the weights must not have changed since they were made. */
    void review(Walk[] ants) {
        if (!couldBeLeast(bounds.refresh())) {
            return;
        }
        for (Walk ant : ants) {
            int[] sequence = ant.sequence;
            for (int step = firstChoice; step < ant.length(); step++) {
                int from = step == 0 ? ConstructionGraph.NOWHERE : sequence[step - 1];
                if (couldBeLeastAt(from)) {
                    faced(choice, open(sequence, step, ant.length()));
                }
            }
        }
    }

    private boolean couldBeLeastAt(int vertex) {
        double share = bounds.share(vertex);
        return (share >= SMALLEST_PLAIN || toBeat.iteration == 0)
                ? couldBeLeast(share)
                : bounds.lnShare(vertex) * NEW_RECORD < toBeat.ln();
    }

    private int open(int[] sequence, int step, int length) {
        if (!tour) {
            return choice.open(sequence, step);
        }
        choice.list(sequence[step - 1], sequence, step, length - step);
        return length - step;
    }

    /** Notes a choice that an ant faces. A forced move is no choice. */
    void faced(Choice options, int count) {
        if (!listening || count < 2) {
            return;
        }
        double[] weight = weights.weight;
        double smallest = Double.POSITIVE_INFINITY;
        double total = 0;
        double top = 0;
        for (int option = 0; option < count; option++) {
            double own = weight[options.trails[option]];
            total += own;
            top = own > top ? own : top;
            smallest = own < smallest ? own : smallest;
        }

        // The greedy choice of ACS helps the least option only if all are tied.
        double probability = smallest == top ? 1.0 / count : (1 - q0) * smallest / total;
        double ln = 0;
        if (smallest < Weights.SAFE_TOTAL || probability < SMALLEST_PLAIN) {
            ln = weights.lnProbability(options.trails, count, leastByLogarithm(options, count));
            ln += ln < -StrictMath.log(count) / NEW_RECORD ? StrictMath.log1p(-q0) : 0;
            probability = StrictMath.exp(ln);
        }
        offer(overall, probability, ln);
        if (iteration > components) {
            offer(late, probability, ln);
        }
    }

    private int leastByLogarithm(Choice options, int count) {
        int least = 0;
        double lnLeast = Double.POSITIVE_INFINITY;
        for (int option = 0; option < count; option++) {
            double ln = weights.ln(options.trails[option]);
            if (ln < lnLeast) {
                lnLeast = ln;
                least = option;
            }
        }
        return least;
    }

    private void offer(Least record, double probability, double ln) {
        boolean bothTiny = probability < SMALLEST_PLAIN && record.probability < SMALLEST_PLAIN;
        if (bothTiny ? ln * NEW_RECORD < record.ln : probability < record.probability * NEW_RECORD) {
            record.probability = probability;
            record.ln = probability < SMALLEST_PLAIN ? ln : 1;
            record.iteration = iteration;
        }
    }
}
