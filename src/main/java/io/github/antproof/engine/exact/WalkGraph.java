package io.github.antproof.engine.exact;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.problem.Solution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/**
 * Every walk that an ant can make, as a graph of its choices, from which the chance of each solution follows in one
 * pass. A link is a node's number, {@link #DEAD}, {@link #HOPELESS}, or the complement of a solution's number minus 2.
 */
public final class WalkGraph {
    /** The ant is dropped. */
    static final int DEAD = -1;
    /** It will be, and {@link Instance#canComplete} knows so at once. */
    static final int HOPELESS = -2;

    private static final Size SMALL = new Size(25_000, 400_000);
    private static final Size LARGE = new Size(1 << 20, 12_000_000);
    private static final Map<SolvedInstance, Map<Request, Optional<WalkGraph>>> BUILT = new WeakHashMap<>();

    record Size(int solutions, int links) {}

    private record Request(boolean localSearch, Size size) {}

    private final int[] roots;
    /** A node's links run from its entry here to the next node's, and lead only to nodes of a lower number. */
    private final int[] firstLink;

    private final int[] trails;
    private final int[] links;
    private final Solution[] built;
    /** What each built solution is after local search. */
    private final Solution[] results;
    /** The solutions' numbers, by the cost of their results. */
    private final int[] ranking;
    /** The least cost of a result that each node leads to. */
    private final double[] cheapest;

    private final int widest;

    WalkGraph(int[] roots, int[] firstLink, int[] trails, int[] links, Solution[] built, Solution[] results) {
        this.roots = roots;
        this.firstLink = firstLink;
        this.trails = trails;
        this.links = links;
        this.built = built;
        this.results = results;
        ranking = IntStream.range(0, results.length)
                .boxed()
                .sorted(Comparator.comparingDouble(solution -> results[solution].cost()))
                .mapToInt(Integer::intValue)
                .toArray();
        cheapest = new double[firstLink.length - 1];
        int most = 0;
        for (int node = 0; node < cheapest.length; node++) {
            most = Math.max(most, firstLink[node + 1] - firstLink[node]);
            cheapest[node] = Double.POSITIVE_INFINITY;
            for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
                cheapest[node] = Math.min(cheapest[node], cheapestBehind(links[link]));
            }
        }
        widest = most;
    }

    /** The graph, built once for each instance; empty if it is past the large size, or the small one. */
    public static Optional<WalkGraph> of(Setup setup, boolean large) {
        Optional<WalkGraph> small = of(setup, SMALL);
        return small.isPresent() || !large ? small : of(setup, LARGE);
    }

    private static Optional<WalkGraph> of(Setup setup, Size size) {
        synchronized (BUILT) {
            return BUILT.computeIfAbsent(setup.solved(), solved -> new HashMap<>())
                    .computeIfAbsent(
                            new Request(setup.localSearch(), size), key -> WalkGraphBuilder.build(setup, size));
        }
    }

    static int linkTo(int solution) {
        return ~solution - 2;
    }

    private static int solutionAt(int link) {
        return ~(link + 2);
    }

    private double cheapestBehind(int link) {
        return link >= 0
                ? cheapest[link]
                : link < HOPELESS ? results[solutionAt(link)].cost() : Double.POSITIVE_INFINITY;
    }

    public int solutions() {
        return built.length;
    }

    int links() {
        return links.length;
    }

    Solution built(int solution) {
        return built[solution];
    }

    public Solution result(int solution) {
        return results[solution];
    }

    /** The number of the solution that has this rank by the cost of its result. */
    public int ranked(int rank) {
        return ranking[rank];
    }

    /** The chance that an ant builds each solution; right for those whose result costs less than {@code below}. One more entry has all the rest, dropped ants included, so that nobody needs to subtract from 1. */
    public double[] chances(Weights weights, double below) {
        double[] shares = new double[widest];
        return spread(below, (first, count) -> normalised(shares, count, weights.gather(trails, first, count, shares)));
    }

    /** The chance that each solution is drawn as a random s′. */
    double[] initialChances() {
        double[] shares = new double[widest];
        double[] chances = spread(Double.POSITIVE_INFINITY, (first, count) -> {
            Arrays.setAll(shares, option -> option < count && links[first + option] != HOPELESS ? 1 : 0);
            return normalised(shares, count, Arrays.stream(shares).sum());
        });
        double[] completed = Arrays.copyOf(chances, built.length);
        return normalised(completed, built.length, Arrays.stream(completed).sum());
    }

    private static double[] normalised(double[] shares, int count, double total) {
        for (int option = 0; option < count; option++) {
            shares[option] /= total;
        }
        return shares;
    }

    private interface Split {
        double[] of(int firstLink, int count);
    }

    private double[] spread(double below, Split split) {
        double[] atNode = new double[cheapest.length];
        double[] atSolution = new double[built.length + 1];
        for (int root : roots) {
            pass(root, 1.0 / roots.length, atNode, atSolution);
        }
        for (int node = atNode.length - 1; node >= 0; node--) {
            if (cheapest[node] >= below) {
                pass(DEAD, atNode[node], atNode, atSolution);
            } else if (atNode[node] > 0) {
                int first = firstLink[node];
                int count = firstLink[node + 1] - first;
                double[] shares = split.of(first, count);
                for (int option = 0; option < count; option++) {
                    pass(links[first + option], atNode[node] * shares[option], atNode, atSolution);
                }
            }
        }
        return atSolution;
    }

    private static void pass(int link, double mass, double[] atNode, double[] atSolution) {
        if (link >= 0) {
            atNode[link] += mass;
        } else {
            atSolution[link < HOPELESS ? solutionAt(link) : atSolution.length - 1] += mass;
        }
    }
}
