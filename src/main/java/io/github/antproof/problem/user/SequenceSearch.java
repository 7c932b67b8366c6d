package io.github.antproof.problem.user;

import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Exhaustive depth-first search of a problem of unknown structure, within a budget that is counted and not timed. */
final class SequenceSearch {
    /** Numbers held to tell solutions apart, with an allowance for each solution's objects. */
    private static final long MOST_REMEMBERED = 24_000_000;

    private static final int OVERHEAD = 14;

    private final CheckedProblem problem;
    private final Set<LongBuffer> seen = new HashSet<>();
    private final List<Solution> kept = new ArrayList<>();
    private long remembered;

    /** Takes a complete sequence, and says whether to go on. */
    private interface Receiver {
        boolean accept(int[] sequence, int length);
    }

    private SequenceSearch(CheckedProblem problem) {
        this.problem = problem;
    }

    static boolean enumerate(CheckedProblem problem, long steps, long limit, SequenceVisitor visitor) {
        SequenceSearch search = new SequenceSearch(problem);
        return search.walk(steps, (sequence, length) -> {
            if (search.isNew(sequence, length, problem.cost(sequence, length))) {
                if (search.seen.size() > limit || search.isFull()) {
                    return false;
                }
                visitor.visit(sequence, length);
            }
            return true;
        });
    }

    /** Nothing is known of a cost before the sequence is complete, so nothing is ruled out. */
    static void offerAll(CheckedProblem problem, BoundedSearch.Sieve sieve) {
        new SequenceSearch(problem).walk(Long.MAX_VALUE, (sequence, length) -> {
            sieve.offer(sequence, length, problem.cost(sequence, length));
            return true;
        });
    }

    /** The cheapest solutions for a sign of 1, and the dearest for −1; empty if the steps run out. */
    static Optional<Optimum> extreme(CheckedProblem problem, long steps, int sign) {
        SequenceSearch search = new SequenceSearch(problem);
        if (!search.walk(steps, (sequence, length) -> search.offer(sequence, length, sign))) {
            return Optional.empty();
        }
        if (search.kept.isEmpty()) {
            throw problem.breach("there is no feasible solution: every ant meets a dead end");
        }
        Optional<BigInteger> count =
                search.isFull() ? Optional.empty() : Optional.of(BigInteger.valueOf(search.seen.size()));
        return Optional.of(new Optimum(search.kept.get(0).cost(), count, List.copyOf(search.kept)));
    }

    private boolean offer(int[] sequence, int length, int sign) {
        double cost = problem.cost(sequence, length);
        if (!kept.isEmpty() && sign * cost < sign * kept.get(0).cost()) {
            kept.clear();
            seen.clear();
            remembered = 0;
        }
        boolean ties = kept.isEmpty() || cost == kept.get(0).cost();
        if (ties && !isFull() && isNew(sequence, length, cost) && kept.size() < Optimum.KEPT) {
            kept.add(Solution.of(problem, sequence, length));
        }
        return true;
    }

    private boolean isFull() {
        return remembered > MOST_REMEMBERED;
    }

    /** A solution is its cost and its set of trails. These are not numbered here, as the graph may be huge. */
    private boolean isNew(int[] sequence, int length, double cost) {
        TrailsOn trailsOn = problem.trailsOn();
        boolean closes = problem.closed() && length > (trailsOn == TrailsOn.CONNECTIONS ? 1 : 2);
        int trails = trailsOn == TrailsOn.COMPONENTS || closes ? length : length - 1;
        long[] identity = new long[trails + 1];
        for (int step = 0; step < trails; step++) {
            long from = sequence[step];
            long to = sequence[(step + 1) % length];
            identity[step] = switch (trailsOn) {
                case COMPONENTS -> from;
                case CONNECTIONS -> from * problem.components() + to;
                case SYMMETRIC_CONNECTIONS -> Math.min(from, to) * problem.components() + Math.max(from, to);
            };
        }
        Arrays.sort(identity, 0, trails);
        identity[trails] = Double.doubleToLongBits(cost);
        boolean added = seen.add(LongBuffer.wrap(identity));
        remembered += added ? identity.length + OVERHEAD : 0;
        return added;
    }

    /** A step is one component of one state, so that long sequences do not stretch the time. */
    private boolean walk(long steps, Receiver receiver) {
        int[] sequence = new int[problem.maxLength()];
        int[] out = new int[problem.components()];
        int[][] options = new int[sequence.length + 1][];
        int[] tried = new int[options.length];
        options[0] = Arrays.copyOf(out, problem.extensions(sequence, 0, out));
        long stepsLeft = steps;
        int length = 0;
        while (length >= 0) {
            if (tried[length] == options[length].length) {
                length--;
                continue;
            }
            sequence[length] = options[length][tried[length]++];
            stepsLeft -= length + 1;
            if (stepsLeft < 0) {
                return false;
            }
            if (!problem.isSolution(sequence, length + 1)) {
                length++;
                options[length] = Arrays.copyOf(out, problem.extensions(sequence, length, out));
                tried[length] = 0;
                stepsLeft -= options[length].length;
            } else if (!receiver.accept(sequence, length + 1)) {
                return false;
            }
        }
        return true;
    }
}
