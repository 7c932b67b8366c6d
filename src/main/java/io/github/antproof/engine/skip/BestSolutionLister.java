package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BoundedSearch;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;

/**
 * An instance's best solutions, in a list that grows as runs need it. Each list follows from the one before alone, so
 * no answer depends on who asked first.
 */
final class BestSolutionLister {
    static final int MOST_COMPONENTS = Character.MAX_VALUE;

    private static final int MOST_SOLUTIONS = 1 << 22;
    private static final int MOST_ENTRIES = 1 << 26;
    private static final int FIRST_ROOM = 1 << 12;
    private static final int ROOM_GROWTH = 8;
    private static final double FIRST_MARGIN = 0.01;

    /** The margin above the optimum widens quickly while the list is shorter than this. */
    private static final int FEW = 64;

    private static final long BYTES_FOR_OTHER_INSTANCES = 256L << 20;
    private static final Map<SolvedInstance, BestSolutionLister> KEPT = new WeakHashMap<>();

    private final BoundedSearch search;
    private final int maxLength;
    private final int mostRoom;
    private final double optimum;
    private volatile State state;

    /** @param known at least so many solutions cost no more than the list's limit */
    private record State(BestSolutions list, int known, boolean last) {}

    BestSolutionLister(SolvedInstance solved, int mostSolutions) {
        search = solved.instance().boundedSearch().orElseThrow();
        maxLength = solved.instance().maxLength();
        mostRoom = Math.min(mostSolutions, MOST_ENTRIES / (maxLength + 1));
        optimum = solved.optimum().cost();
        state = new State(new BestSolutions(1, Double.NEGATIVE_INFINITY, new double[0], new char[0]), 0, false);
    }

    /** The instance's one list. Those of other instances are forgotten if they take too much memory. */
    static BestSolutionLister of(SolvedInstance solved) {
        synchronized (KEPT) {
            BestSolutionLister own = KEPT.remove(solved);
            if (KEPT.values().stream().mapToLong(BestSolutionLister::bytes).sum() > BYTES_FOR_OTHER_INSTANCES) {
                KEPT.clear();
            }
            own = own != null ? own : new BestSolutionLister(solved, MOST_SOLUTIONS);
            KEPT.put(solved, own);
            return own;
        }
    }

    private long bytes() {
        return search.bytes() + state.list.bytes();
    }

    /** A list with every solution that costs less; empty if there are more than {@code most}, or too many to list. */
    Optional<BestSolutions> below(double cost, long most) {
        State now = state;
        while (now.list.limit() < cost && now.known <= most && !now.last) {
            now = after(now);
        }
        return Optional.of(now.list).filter(list -> cost <= list.limit() && list.countBelow(cost) <= most);
    }

    BestSolutions latest() {
        return state.list;
    }

    /** The length of the longest list, if it has been made and does not reach this cost. */
    OptionalInt fallsShortOf(double cost) {
        State now = state;
        return now.last && now.list.limit() < cost ? OptionalInt.of(now.list.size()) : OptionalInt.empty();
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized State after(State seen) {
        if (state == seen) {
            try {
                state = longerThan(seen);
            } catch (OutOfMemoryError e) {
                throw new BadInputException(
                        "listing the best solutions needs more than the heap of "
                                + (Runtime.getRuntime().maxMemory() >> 20)
                                + " MiB; raise -Xmx in JAVA_OPTS, or set engine = \"simulate\"",
                        e);
            }
        }
        return state;
    }

    private State longerThan(State last) {
        double reached = last.list.limit();
        double margin = Math.max(FIRST_MARGIN * Math.abs(optimum), (reached - optimum) * (last.known < FEW ? 3 : 1.4));
        int room = Math.min(mostRoom, Math.max(FIRST_ROOM, ROOM_GROWTH * last.known));
        BestSolutionSieve sieve =
                new BestSolutionSieve(maxLength, room, Math.nextUp(Math.max(reached, optimum + margin)));
        search.search(sieve);
        return sieve.outOfSteps()
                ? new State(last.list, last.known, true)
                : new State(sieve.list(), sieve.known(), sieve.known() >= mostRoom / 2);
    }
}
