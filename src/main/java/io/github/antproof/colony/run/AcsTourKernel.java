package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;

/**
 * The tuned ACS kernel for tours, with the bytes of {@link AcsKernel}. Each city keeps all the others {@linkplain
 * RankedRows ranked}, and the greedy choice is near the head. That is no candidate list: every city stays reachable.
 */
final class AcsTourKernel implements Kernel {
    private final TourTables tables;
    private final AcsMoves moves;
    private final double[] weight;
    private final RankedRows rows;
    private final ConstructionGraph graph;
    private final int cities;
    private final boolean symmetric;
    private final long[] streams;
    /** For each ant, a bit for each city that it has yet to visit. */
    private final long[][] open;

    private final long[] allOpen;
    private final int[] listed;
    private final double[] sums;

    AcsTourKernel(Setup setup, AcsMoves moves, Weights weights) {
        this.moves = moves;
        graph = setup.graph();
        tables = setup.solved().tourTables();
        cities = tables.cities;
        weight = weights.weight;
        rows = new RankedRows(tables, weight);
        symmetric = setup.instance().trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        streams = new long[setup.ants()];
        allOpen = new long[(cities + Long.SIZE - 1) / Long.SIZE];
        Arrays.fill(allOpen, -1);
        allOpen[allOpen.length - 1] >>>= -cities;
        open = new long[setup.ants()][allOpen.length];
        listed = new int[cities];
        sums = new double[cities];
    }

    @Override
    public void reset() {
        moves.refreshAll();
        rows.sort();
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
            open[ant][start >> 6] ^= 1L << start;
        }
        for (int step = 1; step < cities - 1; step++) {
            for (int ant = 0; ant < ants.length; ant++) {
                move(ants[ant].sequence, step, open[ant], streams[ant]);
            }
        }
        for (int ant = 0; ant < ants.length; ant++) {
            int[] tour = ants[ant].sequence;
            tour[cities - 1] = first(open[ant]);
            cross(tour[cities - 2], tour[cities - 1]);
        }
        for (Walk ant : ants) {
            cross(ant.sequence[cities - 1], ant.sequence[0]);
            ant.finish(cities, tables.cost(ant.sequence));
        }
    }

    private void move(int[] tour, int step, long[] unvisited, long stream) {
        int from = tour[step - 1];
        if (moves.audit.listening()) {
            audit(from, unvisited, cities - step);
        }
        int to = moves.exploits(stream, step)
                ? rows.best(from, unvisited)
                : spin(from, unvisited, Streams.uniform(stream, step));
        if (to == RankedRows.UNDECIDED) {
            list(from, unvisited);
            to = moves.choice.components[moves.choose(cities - step, stream, step)];
        }
        tour[step] = to;
        unvisited[to >> 6] ^= 1L << to;
        cross(from, to);
    }

    private static int first(long[] set) {
        int word = 0;
        while (set[word] == 0) {
            word++;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(set[word]);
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

    private void audit(int from, long[] unvisited, int count) {
        double share = rows.leastShare(from, count, unvisited);
        if (moves.audit.couldBeLeast(share)) {
            list(from, unvisited);
            moves.audit.faced(moves.choice, count);
        }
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
        double before = weight[trail];
        // It rises only where the update has taken it below τ0.
        if (moves.cross(trail) > before) {
            rerank(from, to, trail);
        }
    }

    private void rerank(int from, int to, int trail) {
        rows.move(from, to, weight[trail]);
        if (symmetric) {
            rows.move(to, from, weight[trail]);
        }
    }
}
