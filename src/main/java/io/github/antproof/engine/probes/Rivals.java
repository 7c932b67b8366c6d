package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.OutgoingTrails;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Trails on a solution, with the trails off it that an ant on its way to that solution can be offered beside them.
 *
 * @param on not copies
 */
@SuppressWarnings("ArrayRecordComponent")
record Rivals(int[] on, int[] off) {
    static List<Rivals> of(Setup setup, Solution solution) {
        // A tour may start anywhere, and every other city is then on offer.
        return setup.instance() instanceof TourInstance ? amongOutgoing(setup, solution) : faced(setup, solution);
    }

    /** Whether, for every optimum, its rivals are simply all the trails that leave the same vertex. */
    static boolean areAllOutgoing(Setup setup) {
        Optimum optimum = setup.solved().optimum();
        return setup.instance() instanceof TourInstance
                || (optimum.count()
                                .equals(Optional.of(
                                        BigInteger.valueOf(optimum.solutions().size())))
                        && optimum.solutions().stream()
                                .allMatch(optimal ->
                                        byTrail(faced(setup, optimal)).equals(byTrail(amongOutgoing(setup, optimal)))));
    }

    private static List<Rivals> amongOutgoing(Setup setup, Solution solution) {
        BitSet on = setup.graph().trailSet(solution.sequence(), solution.sequence().length);
        OutgoingTrails outgoing = setup.solved().outgoing();
        return IntStream.range(0, outgoing.count())
                .mapToObj(outgoing::trails)
                .map(trails -> new Rivals(
                        Arrays.stream(trails).filter(on::get).toArray(),
                        Arrays.stream(trails).filter(trail -> !on.get(trail)).toArray()))
                .toList();
    }

    private static List<Rivals> faced(Setup setup, Solution solution) {
        BitSet on = setup.graph().trailSet(solution.sequence(), solution.sequence().length);
        Map<Integer, Set<Integer>> offered = new TreeMap<>();
        for (RouteGraph.Node node : new RouteGraph(setup, List.of(solution)).nodes()) {
            List<Integer> off = Arrays.stream(node.trails())
                    .filter(trail -> !on.get(trail))
                    .boxed()
                    .toList();
            for (int taken : node.taken()) {
                offered.computeIfAbsent(node.trails()[taken], trail -> new TreeSet<>())
                        .addAll(off);
            }
        }
        Map<Set<Integer>, List<Integer>> sharing = new LinkedHashMap<>();
        offered.forEach((trail, off) ->
                sharing.computeIfAbsent(off, same -> new ArrayList<>()).add(trail));
        return sharing.entrySet().stream()
                .map(group -> new Rivals(array(group.getValue()), array(group.getKey())))
                .toList();
    }

    private static int[] array(Collection<Integer> trails) {
        return trails.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Map<Integer, Set<Integer>> byTrail(List<Rivals> groups) {
        Map<Integer, Set<Integer>> rivals = new HashMap<>();
        for (Rivals group : groups) {
            Set<Integer> off = Arrays.stream(group.off).boxed().collect(Collectors.toSet());
            Arrays.stream(group.on).filter(any -> !off.isEmpty()).forEach(trail -> rivals.put(trail, off));
        }
        return rivals;
    }
}
