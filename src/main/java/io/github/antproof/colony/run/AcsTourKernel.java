package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tuned ACS kernel for tours, with the bytes of {@link AcsKernel}. Among few cities the greedy choice is one scan
 * without a branch. Among many, each city keeps all the others in order of weight, and the greedy choice is the first
 * unvisited one. That is no candidate list: every city stays reachable.
 */
final class AcsTourKernel implements Kernel {
    private static final int MOST_SCANNED = 16;
    /** Keeps a bound on a share below the share itself, however each was rounded. */
    private static final double SURELY_BELOW = 1 - 1e-14;

    private final TourTables tables;
    private final AcsMoves moves;
    private final double[] weight;
    private final @Nullable RankedRows rows;
    private final ConstructionGraph graph;
    private final int cities;
    private final boolean symmetric;
    private final long[] streams;
    /** For each ant, a bit for each city that it has yet to visit. */
    private final long[][] open;

    /** The same as a 1 for each city, which the ranked rows read faster. */
    private final byte[][] marks;

    private final long[] allOpen;
    private final int[] listed;
    private final double[] sums;

    AcsTourKernel(Setup setup, AcsMoves moves, Weights weights) {
        this.moves = moves;
        graph = setup.graph();
        tables = setup.solved().tourTables();
        cities = tables.cities;
        weight = weights.weight;
        rows = cities > MOST_SCANNED ? new RankedRows(cities) : null;
        symmetric = setup.instance().trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        streams = new long[setup.ants()];
        allOpen = new long[(cities + Long.SIZE - 1) / Long.SIZE];
        Arrays.fill(allOpen, -1);
        allOpen[allOpen.length - 1] >>>= -cities;
        open = new long[setup.ants()][allOpen.length];
        marks = new byte[setup.ants()][rows == null ? 0 : cities];
        listed = new int[cities];
        sums = new double[cities];
    }

    @Override
    public void reset() {
        moves.refreshAll();
        if (rows != null) {
            rows.sort(weight, tables.trail);
        }
    }

    @Override
    public void updated(Walk bestSoFar) {
        for (int index = bestSoFar.trailCount() - 1; index >= 0; index--) {
            int trail = bestSoFar.trail(index);
            moves.refresh(trail);
            rerank(graph.tail(trail), graph.head(trail), trail);
        }
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        for (int ant = 0; ant < ants.length; ant++) {
            streams[ant] = Streams.at(iterationKey, ant);
            int start = Streams.below(streams[ant], 0, cities);
            ants[ant].sequence[0] = start;
            System.arraycopy(allOpen, 0, open[ant], 0, allOpen.length);
            Arrays.fill(marks[ant], (byte) 1);
            visit(ant, start);
        }
        for (int step = 1; step < cities; step++) {
            for (int ant = 0; ant < ants.length; ant++) {
                move(ant, ants[ant].sequence, step);
            }
        }
        for (Walk ant : ants) {
            cross(ant.sequence[cities - 1], ant.sequence[0]);
            ant.finish(cities, tables.cost(ant.sequence));
        }
    }

    private void visit(int ant, int city) {
        open[ant][city >> 6] ^= 1L << city;
        if (rows != null) {
            marks[ant][city] = 0;
        }
    }

    private void move(int ant, int[] tour, int step) {
        long[] unvisited = open[ant];
        long stream = streams[ant];
        int from = tour[step - 1];
        int count = cities - step;
        if (moves.audit.listening() && count > 1) {
            audit(ant, from, count);
        }
        int to;
        if (count == 1 || moves.exploits(stream, step)) {
            to = rows == null ? heaviest(from, unvisited[0]) : rows.best(from, marks[ant]);
        } else {
            to = spin(from, unvisited, Streams.uniform(stream, step));
        }
        if (to == RankedRows.UNDECIDED) {
            list(from, unvisited);
            to = moves.choice.components[moves.choose(count, stream, step)];
        }
        tour[step] = to;
        visit(ant, to);
        cross(from, to);
    }

    /** Compares the weights' bits with the city in place of the last four, and is undecided if those could matter. */
    private int heaviest(int from, long unvisited) {
        int[] trail = tables.trail;
        int row = from * cities;
        long best = 0;
        long close = 0;
        for (long rest = unvisited; rest != 0; rest &= rest - 1) {
            int city = Long.numberOfTrailingZeros(rest);
            long key = (Double.doubleToRawLongBits(weight[trail[row + city]]) & -MOST_SCANNED) | city;
            long lead = key - best;
            long shortfall = lead & (lead >> 63);
            best = key - shortfall;
            // Negative once two keys, of which one was the best so far, have been that close.
            close |= (lead + MOST_SCANNED) ^ (lead - MOST_SCANNED);
        }
        return close >= 0 && Double.longBitsToDouble(best) > 2 * Weights.SAFE_TOTAL
                ? (int) best & (MOST_SCANNED - 1)
                : RankedRows.UNDECIDED;
    }

    private int spin(int from, long[] unvisited, double uniform) {
        int[] trail = tables.trail;
        int row = from * cities;
        int count = 0;
        double total = 0;
        for (int word = 0; word < unvisited.length; word++) {
            for (long rest = unvisited[word]; rest != 0; rest &= rest - 1) {
                int city = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                total += weight[trail[row + city]];
                listed[count] = city;
                sums[count++] = total;
            }
        }
        return total < Weights.SAFE_TOTAL
                ? RankedRows.UNDECIDED
                : listed[RunningSums.firstAbove(sums, 0, count, uniform * total)];
    }

    private void audit(int ant, int from, int count) {
        long[] unvisited = open[ant];
        double share = rows == null ? leastShare(from, unvisited[0]) : rows.leastShare(from, count, marks[ant]);
        if (moves.audit.couldBeLeast(share)) {
            list(from, unvisited);
            moves.audit.faced(moves.choice, count);
        }
    }

    private double leastShare(int from, long unvisited) {
        double least = Double.MAX_VALUE;
        double total = 0;
        for (long rest = unvisited; rest != 0; rest &= rest - 1) {
            double own = weight[tables.trail[from * cities + Long.numberOfTrailingZeros(rest)]];
            least = Math.min(least, own);
            total += own;
        }
        return least < Weights.SAFE_TOTAL ? 0 : SURELY_BELOW * least / total;
    }

    private void list(int from, long[] unvisited) {
        Choice choice = moves.choice;
        int count = 0;
        for (int word = 0; word < unvisited.length; word++) {
            for (long rest = unvisited[word]; rest != 0; rest &= rest - 1) {
                int city = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                choice.components[count] = city;
                choice.trails[count++] = tables.trail[from * cities + city];
            }
        }
    }

    private void cross(int from, int to) {
        int trail = tables.trail[from * cities + to];
        if (moves.cross(trail)) {
            rerank(from, to, trail);
        }
    }

    private void rerank(int from, int to, int trail) {
        if (rows != null) {
            rows.move(from, to, weight[trail]);
            if (symmetric) {
                rows.move(to, from, weight[trail]);
            }
        }
    }
}
