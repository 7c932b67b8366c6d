package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Choice;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.theory.Logs;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sequences that give one solution, folded from their ends into a sum or a graph. */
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

    /** What is made of a state, given what was made of the states after it. */
    interface Fold<T> {
        /** Whether a state with so many options may still be searched. */
        boolean affords(int options);

        /** An ant has built the solution. */
        T arrived();

        /** It has built another, or the search has given up on it. */
        T lost();

        /** Of the options with these trails, those in {@code taken} keep to the solution. */
        T choice(int[] trails, int[] taken, List<T> after);
    }

    private final ConstructionGraph graph;
    private final Instance instance;
    private final SolutionTrails marked;
    private final Choice choice;
    private final int[] sequence;
    private final long allowance;

    /** Where order is free, a state is a set of the solution's components: this is each one's bit. */
    private final int[] bit;

    private final boolean memoised;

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

    /** Sums, over the sequences, the product of the chances of their steps. */
    Sum sum(Step step) {
        Summing summing = new Summing(step);
        double ln = Double.NEGATIVE_INFINITY;
        for (double fromStart : fold(summing)) {
            ln = Logs.add(ln, fromStart - StrictMath.log(Math.max(1, graph.startCount())));
        }
        return new Sum(ln, summing.budget >= 0);
    }

    private final class Summing implements Fold<Double> {
        private final Step step;
        private long budget = allowance;

        Summing(Step step) {
            this.step = step;
        }

        @Override
        public boolean affords(int options) {
            budget -= instance.components();
            return budget >= 0;
        }

        @Override
        public Double arrived() {
            return 0.0;
        }

        @Override
        public Double lost() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public Double choice(int[] trails, int[] taken, List<Double> after) {
            double ln = Double.NEGATIVE_INFINITY;
            for (int index = 0; index < taken.length; index++) {
                ln = Logs.add(ln, step.ln(trails, trails.length, taken[index]) + after.get(index));
            }
            return ln;
        }
    }

    /** One result for each start vertex, or for the empty sequence where there are none. */
    <T> List<T> fold(Fold<T> fold) {
        Search<T> search = new Search<>(fold);
        if (graph.startCount() == 0) {
            return List.of(search.from(0, 0));
        }
        List<T> results = new ArrayList<>();
        for (int start = 0; start < graph.startCount(); start++) {
            sequence[0] = graph.start(start);
            results.add(search.from(1, bit[sequence[0]]));
        }
        return results;
    }

    /** Depth first, on a stack of its own, since a solution may have 100,000 components. */
    private final class Search<T> {
        @SuppressWarnings("ArrayRecordComponent")
        private record State<T>(int length, int set, int[] trails, int[] taken, int[] next, List<T> after) {}

        private final Fold<T> fold;
        private final Map<Integer, T> memo = new HashMap<>();
        private final Deque<State<T>> stack = new ArrayDeque<>();
        private boolean spent;

        Search(Fold<T> fold) {
            this.fold = fold;
        }

        T from(int length, int set) {
            T result = enter(length, set);
            while (!stack.isEmpty()) {
                State<T> top = stack.element();
                if (result != null) {
                    top.after.add(result);
                }
                if (top.after.size() < top.taken.length) {
                    sequence[top.length] = top.next[top.after.size()];
                    result = enter(top.length + 1, top.set | bit[sequence[top.length]]);
                } else {
                    stack.pop();
                    result = fold.choice(top.trails, top.taken, top.after);
                    if (memoised) {
                        memo.put(top.set, result);
                    }
                }
            }
            return Objects.requireNonNull(result);
        }

        /** The state's result if it is known at once; else the state is on the stack. */
        private @Nullable T enter(int length, int set) {
            T known = memo.get(set);
            if (known != null) {
                return known;
            }
            if (instance.isSolution(sequence, length)) {
                return marked.matches(sequence, length, instance.cost(sequence, length)) ? fold.arrived() : fold.lost();
            }
            int count = spent ? 0 : choice.open(sequence, length);
            spent = spent || !fold.affords(count);
            if (spent) {
                return fold.lost();
            }
            int[] trails = Arrays.copyOf(choice.trails, count);
            int[] taken = IntStream.range(0, count)
                    .filter(option -> marked.on(trails[option]))
                    .toArray();
            int[] next = Arrays.stream(taken)
                    .map(option -> choice.components[option])
                    .toArray();
            stack.push(new State<>(length, set, trails, taken, next, new ArrayList<>()));
            return null;
        }
    }
}
