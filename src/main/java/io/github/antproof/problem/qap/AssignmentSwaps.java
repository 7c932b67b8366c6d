package io.github.antproof.problem.qap;

import io.github.antproof.problem.common.Permutations;

/** Local search on a QAP: two facilities swap their locations. */
final class AssignmentSwaps {
    private AssignmentSwaps() {}

    static void descend(long[][] flows, long[][] distances, int[] locations) {
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int one = 0; one < locations.length; one++) {
                for (int other = one + 1; other < locations.length; other++) {
                    if (change(flows, distances, locations, one, other) < 0) {
                        Permutations.swap(locations, one, other);
                        improved = true;
                    }
                }
            }
        }
    }

    private static long change(long[][] flows, long[][] distances, int[] locations, int one, int other) {
        int here = locations[one];
        int there = locations[other];
        long change = (flows[one][one] - flows[other][other]) * (distances[there][there] - distances[here][here])
                + (flows[one][other] - flows[other][one]) * (distances[there][here] - distances[here][there]);
        for (int third = 0; third < locations.length; third++) {
            if (third != one && third != other) {
                int place = locations[third];
                change += (flows[one][third] - flows[other][third]) * (distances[there][place] - distances[here][place])
                        + (flows[third][one] - flows[third][other])
                                * (distances[place][there] - distances[place][here]);
            }
        }
        return change;
    }
}
