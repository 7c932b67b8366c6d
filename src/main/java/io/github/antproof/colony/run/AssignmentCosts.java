package io.github.antproof.colony.run;

import io.github.antproof.problem.qap.QuadraticAssignment;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The cost of an assignment as one flat sum, without the flows that are 0, and over half the pairs if it can be. */
final class AssignmentCosts {
    private final int size;
    private final double unitsPerCost;
    private final long[] distances;
    /** For each term of the sum, its two facilities and their flow. */
    private final int[] sources;

    private final int[] targets;
    private final long[] flows;

    AssignmentCosts(QuadraticAssignment problem) {
        size = problem.size();
        unitsPerCost = problem.unitsPerCost();
        long[][] flow = problem.flowUnits();
        long[][] distance = problem.distanceUnits();
        if (IntStream.range(0, size * size)
                .allMatch(pair -> distance[pair / size][pair % size] == distance[pair % size][pair / size])) {
            for (int source = 0; source < size; source++) {
                for (int target = 0; target < source; target++) {
                    flow[source][target] += flow[target][source];
                    flow[target][source] = 0;
                }
            }
        }
        int[] pairs = IntStream.range(0, size * size)
                .filter(pair -> flow[pair / size][pair % size] != 0)
                .toArray();
        sources = Arrays.stream(pairs).map(pair -> pair / size).toArray();
        targets = Arrays.stream(pairs).map(pair -> pair % size).toArray();
        flows = Arrays.stream(pairs)
                .mapToLong(pair -> flow[pair / size][pair % size])
                .toArray();
        distances = Arrays.stream(distance).flatMapToLong(Arrays::stream).toArray();
    }

    /** Whole units add up exactly in any order, so this is the problem's own cost to the bit. */
    double of(int[] locations) {
        long units = 0;
        for (int term = 0; term < flows.length; term++) {
            units += flows[term] * distances[locations[sources[term]] * size + locations[targets[term]]];
        }
        return (double) units / unitsPerCost;
    }
}
