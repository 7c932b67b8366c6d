package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Choice;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.theory.Logs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sums, over every sequence that gives one solution, the product of the chances of its steps. */
final class Routes {
    /** Components looked at, over all the optima of an instance. */
    private static final long BUDGET = 40_000_000;

    private static final int MOST_SHARES = 100;
    private static final int LARGEST_SET = 20;

    /** The logarithm of the chance of one option, given the trails to all of them. */
    interface Step {
        double ln(int[] trails, int count, int chosen);
    }

    /** A logarithm; if the search ran out of budget, that of a lower bound. */
    record Sum(double ln, boolean complete) {}

    private final ConstructionGraph graph;
    private final Instance instance;
    private final SolutionTrails marked;
    private final Choice choice;
    private final int[] sequence;
    private final long allowance;
    /** Where order is free, a state is a set of the solution's components: this is each one's bit. */
    private final int[] bit;

    private final boolean memoised;
    private double[] memo = {};
    private long budget;

    Routes(Setup setup, Solution solution) {
        graph = setup.graph();
        instance = setup.instance();
        marked = new SolutionTrails(graph);
        marked.mark(solution);
        choice = new Choice(graph);
        sequence = new int[instance.maxLength()];
        BigInteger most = BigInteger.valueOf(MOST_SHARES);
        allowance =
                BUDGET / setup.solved().optimum().count().orElse(most).min(most).longValue();
        int[] components = solution.sequence();
        memoised = instance.orderFree() && components.length <= LARGEST_SET;
        bit = new int[instance.components()];
        for (int index = 0; memoised && index < components.length; index++) {
            bit[components[index]] = 1 << index;
        }
    }

    SolutionTrails marked() {
        return marked;
    }

    Sum sum(Step step) {
        budget = allowance;
        if (memoised) {
            memo = new double[1 << marked.onCount()];
            Arrays.fill(memo, Double.NaN);
        }
        double ln = graph.startCount() == 0 ? from(0, 0, step) : Double.NEGATIVE_INFINITY;
        for (int start = 0; start < graph.startCount(); start++) {
            sequence[0] = graph.start(start);
            ln = Logs.add(ln, from(1, bit[sequence[0]], step) - StrictMath.log(graph.startCount()));
        }
        return new Sum(ln, budget >= 0);
    }

    private double from(int length, int set, Step step) {
        if (memoised && !Double.isNaN(memo[set])) {
            return memo[set];
        }
        if (instance.isSolution(sequence, length)) {
            return marked.matches(sequence, length, instance.cost(sequence, length)) ? 0 : Double.NEGATIVE_INFINITY;
        }
        budget -= instance.components();
        if (budget < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        int count = choice.open(sequence, length);
        // The buffers are reused below, so first take from them all that this state needs.
        int[] next = IntStream.range(0, count)
                .filter(option -> marked.on(choice.trails[option]))
                .toArray();
        double[] lnStep = new double[next.length];
        for (int index = 0; index < next.length; index++) {
            lnStep[index] = step.ln(choice.trails, count, next[index]);
            next[index] = choice.components[next[index]];
        }
        double ln = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < next.length; index++) {
            sequence[length] = next[index];
            ln = Logs.add(ln, lnStep[index] + from(length + 1, set | bit[next[index]], step));
        }
        if (memoised) {
            memo[set] = ln;
        }
        return ln;
    }
}
