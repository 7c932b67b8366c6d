package io.github.antproof.problem.tsp;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.Permutations;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds and counts the shortest tours by the Held–Karp recurrence, run from both ends to a middle city. That needs only
 * the table's middle layers, and the count of a half tour fits an int. City 0 is home, and city i + 1 is stop i.
 */
final class HeldKarp {
    static final int MOST_CITIES = 24;

    /** One large table at a time, however many threads solve instances. */
    private static final Object HEAP = new Object();

    /** A symmetric tour is met once in each direction. */
    private static final int MEETINGS_KEPT = 2 * Optimum.KEPT;

    private static final long MEGABYTE = 1 << 20;

    private final TourInstance instance;
    private final int sign;
    private final boolean symmetric;
    private final int stops;
    private final int stopsOut;
    private final int stopsBack;
    private final List<Meeting> meetings = new ArrayList<>();
    private BigInteger count = BigInteger.ZERO;

    /** The sets of stops before and after the middle one. */
    private record Meeting(int before, int middle, int after) {}

    private HeldKarp(TourInstance instance, int sign) {
        this.instance = instance;
        this.sign = sign;
        symmetric = instance.trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        stops = instance.size() - 1;
        stopsOut = (stops - 1) / 2;
        stopsBack = stops - 1 - stopsOut;
    }

    /** The shortest tours for a sign of 1, and the longest for −1. */
    static Optional<Optimum> solve(TourInstance instance, int sign) {
        if (instance.size() > MOST_CITIES) {
            return Optional.empty();
        }
        HeldKarp search = new HeldKarp(instance, sign);
        search.requireHeap();
        synchronized (HEAP) {
            search.meetInTheMiddle();
        }
        List<Solution> tours = search.tours();
        BigInteger count = search.symmetric ? search.count.shiftRight(1) : search.count;
        return Optional.of(new Optimum(tours.get(0).cost(), Optional.of(count), tours));
    }

    private void requireHeap() {
        long entries = HeldKarpLayer.entries(stops, stopsBack)
                + HeldKarpLayer.entries(stops, stopsBack - 1)
                + (symmetric ? 0 : HeldKarpLayer.entries(stops, stopsOut));
        long needed = entries * HeldKarpLayer.BYTES_PER_ENTRY + ((long) Integer.BYTES << stops);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new BadInputException("solving " + instance.size() + " cities exactly takes " + needed / MEGABYTE
                    + " MB, but the Java heap has " + heap / MEGABYTE
                    + " MB; raise it with -Xmx1g, or give the key optimum");
        }
    }

    private void meetInTheMiddle() {
        int[] everyStop = Permutations.identity(stops);
        int[] rank = HeldKarpLayer.ranks(stops);
        HeldKarpLayer out = grow(HeldKarpLayer.atHome(arrivals(everyStop, true), rank), stopsOut);
        HeldKarpLayer back = symmetric
                ? grow(out, stopsBack - stopsOut)
                : grow(HeldKarpLayer.atHome(arrivals(everyStop, false), rank), stopsBack);
        long shortest = Long.MAX_VALUE;
        int all = (1 << stops) - 1;
        for (int before = 0; before <= all; before++) {
            long tours = 0;
            for (int rest = Integer.bitCount(before) == stopsOut ? all & ~before : 0; rest != 0; rest &= rest - 1) {
                int middle = Integer.numberOfTrailingZeros(rest);
                int after = all & ~before & ~(1 << middle);
                long length = out.reach(before, middle);
                long waysOut = out.ways();
                length += back.reach(after, middle);
                if (length < shortest) {
                    shortest = length;
                    tours = 0;
                    count = BigInteger.ZERO;
                    meetings.clear();
                }
                if (length == shortest) {
                    tours += waysOut * back.ways();
                    if (meetings.size() < MEETINGS_KEPT) {
                        meetings.add(new Meeting(before, middle, after));
                    }
                }
            }
            count = tours == 0 ? count : count.add(BigInteger.valueOf(tours));
        }
    }

    private static HeldKarpLayer grow(HeldKarpLayer start, int layers) {
        HeldKarpLayer layer = start;
        for (int step = 0; step < layers; step++) {
            layer = layer.next();
        }
        return layer;
    }

    /** Distances as [to][from] among some stops and then home, against the arcs if not outward. */
    private long[][] arrivals(int[] someStops, boolean outward) {
        int[] cities = IntStream.concat(Arrays.stream(someStops).map(stop -> stop + 1), IntStream.of(0))
                .toArray();
        return Arrays.stream(cities)
                .mapToObj(to -> Arrays.stream(cities)
                        .mapToLong(
                                from -> sign * (long) (outward ? instance.units(from, to) : instance.units(to, from)))
                        .toArray())
                .toArray(long[][]::new);
    }

    private List<Solution> tours() {
        Set<int[]> tours = new TreeSet<>(Arrays::compare);
        for (int index = 0; index < meetings.size() && tours.size() < Optimum.KEPT; index++) {
            Meeting meeting = meetings.get(index);
            List<int[]> waysBack = halves(meeting.after(), meeting.middle(), false);
            for (int[] wayOut : halves(meeting.before(), meeting.middle(), true)) {
                for (int[] wayBack : waysBack) {
                    int[] tour = new int[stops + 1];
                    System.arraycopy(wayOut, 0, tour, 1, wayOut.length);
                    for (int step = 0; step < wayBack.length; step++) {
                        tour[stops - step] = wayBack[step];
                    }
                    TourMoves.normalise(tour, tour.length, symmetric);
                    tours.add(tour);
                }
            }
        }
        return tours.stream()
                .limit(Optimum.KEPT)
                .map(tour -> Solution.of(instance, tour))
                .toList();
    }

    /** The shortest orders of a set's cities from home to the middle, from a small table for that set alone. */
    private List<int[]> halves(int set, int middle, boolean outward) {
        int[] members = IntStream.concat(
                        IntStream.range(0, stops).filter(stop -> (set >> stop & 1) == 1), IntStream.of(middle))
                .toArray();
        long[][] into = arrivals(members, outward);
        HeldKarpLayer[] layers = new HeldKarpLayer[members.length];
        layers[0] = HeldKarpLayer.atHome(into, HeldKarpLayer.ranks(members.length));
        for (int size = 1; size < layers.length; size++) {
            layers[size] = layers[size - 1].next();
        }
        List<int[]> orders = new ArrayList<>();
        int last = members.length - 1;
        retrace(layers, into, (1 << last) - 1, last, new int[members.length], orders);
        orders.replaceAll(
                order -> Arrays.stream(order).map(member -> members[member] + 1).toArray());
        return orders;
    }

    private static void retrace(
            HeldKarpLayer[] layers, long[][] into, int set, int last, int[] order, List<int[]> orders) {
        int size = Integer.bitCount(set);
        order[size] = last;
        if (size == 0) {
            orders.add(order.clone());
        }
        for (int rest = set; rest != 0 && orders.size() < MEETINGS_KEPT; rest &= rest - 1) {
            int previous = Integer.numberOfTrailingZeros(rest);
            int earlier = set & ~(1 << previous);
            if (layers[size - 1].reach(earlier, previous) + into[last][previous] == layers[size].reach(set, last)) {
                retrace(layers, into, earlier, previous, order, orders);
            }
        }
    }
}
