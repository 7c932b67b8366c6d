package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;

/**
 * The tuned ACS kernel for tours, with the bytes of {@link AcsKernel}. Each city keeps all the others in order of
 * weight, so the greedy choice is the first unvisited one. That is no candidate list: every city stays reachable.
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
    /** For each ant, 1 at the cities that it has yet to visit. */
    private final byte[][] open;

    AcsTourKernel(Setup setup, AcsMoves moves, Weights weights) {
        this.moves = moves;
        graph = setup.graph();
        tables = setup.solved().tourTables();
        cities = tables.cities;
        weight = weights.weight;
        rows = new RankedRows(cities);
        symmetric = setup.instance().trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        streams = new long[setup.ants()];
        open = new byte[setup.ants()][cities];
    }

    @Override
    public void reset() {
        moves.refreshAll();
        rows.sort(weight, tables.trail);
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
            Arrays.fill(open[ant], (byte) 1);
            open[ant][start] = 0;
        }
        for (int step = 1; step < cities; step++) {
            for (int ant = 0; ant < ants.length; ant++) {
                int[] tour = ants[ant].sequence;
                int to = next(tour, step, open[ant], streams[ant]);
                tour[step] = to;
                open[ant][to] = 0;
                cross(tour[step - 1], to);
            }
        }
        for (Walk ant : ants) {
            cross(ant.sequence[cities - 1], ant.sequence[0]);
            ant.finish(cities, tables.cost(ant.sequence));
        }
    }

    private int next(int[] tour, int step, byte[] unvisited, long stream) {
        int from = tour[step - 1];
        int count = cities - step;
        if (moves.audit.listening() && count > 1 && moves.audit.couldBeLeast(rows.leastShare(from, count, unvisited))) {
            list(from, unvisited);
            moves.audit.faced(moves.choice, count);
        }
        if (count == 1 || moves.exploits(stream, step)) {
            int best = rows.best(from, unvisited);
            if (best != RankedRows.UNDECIDED) {
                return best;
            }
        }
        list(from, unvisited);
        return moves.choice.components[moves.choose(count, stream, step)];
    }

    private void list(int from, byte[] unvisited) {
        Choice choice = moves.choice;
        int count = 0;
        for (int city = 0; city < cities; city++) {
            choice.components[count] = city;
            choice.trails[count] = tables.trail[from * cities + city];
            count += unvisited[city];
        }
    }

    private void cross(int from, int to) {
        int trail = tables.trail[from * cities + to];
        if (moves.cross(trail)) {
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
