package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.problem.Solution;
import io.github.antproof.theory.Logs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The choices on the way to some solutions, kept so that the chance of building one can be had on any trails in one
 * pass. Where there are too many routes it holds the first ones, and its chances are those of these routes.
 */
final class RouteGraph {
    /** Options kept, once there is one whole route. Each is looked at a few times in every run. */
    private static final long USUAL_OPTIONS = 100_000;

    private static final long MOST_OPTIONS = 2_000_000;
    private static final double SMALLEST_PLAIN = 1e-250;
    private static final int LOST = 0;
    private static final int ARRIVED = 1;

    /** A choice. It leads only to nodes of a lower number. */
    @SuppressWarnings("ArrayRecordComponent")
    record Node(int[] trails, int[] taken, int[] after) {}

    private final List<Node> nodes = new ArrayList<>();
    private final List<Integer> roots = new ArrayList<>();
    private final int starts;
    private long options;
    private boolean anyRoute;
    private boolean complete = true;

    RouteGraph(Setup setup, List<Solution> solutions) {
        starts = Math.max(1, setup.graph().startCount());
        nodes.addAll(Collections.nCopies(ARRIVED + 1, new Node(new int[0], new int[0], new int[0])));
        for (int index = 0; index < solutions.size() && complete; index++) {
            roots.addAll(new Routes(setup, solutions.get(index)).fold(new Building()));
        }
    }

    private final class Building implements Routes.Fold<Integer> {
        @Override
        public boolean affords(int count) {
            options += count;
            complete &= options <= (anyRoute ? USUAL_OPTIONS : MOST_OPTIONS);
            return complete;
        }

        @Override
        public Integer arrived() {
            anyRoute = true;
            return ARRIVED;
        }

        @Override
        public Integer lost() {
            return LOST;
        }

        @Override
        public Integer choice(int[] trails, int[] taken, List<Integer> after) {
            nodes.add(new Node(
                    trails, taken, after.stream().mapToInt(Integer::intValue).toArray()));
            return nodes.size() - 1;
        }
    }

    /** Whether it holds every route to every one of its solutions. */
    boolean complete() {
        return complete;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** The logarithm of the sum, over the routes, of the product of their steps. */
    double lnSum(Routes.Step step) {
        double[] ln = new double[nodes.size()];
        Arrays.fill(ln, Double.NEGATIVE_INFINITY);
        ln[ARRIVED] = 0;
        for (int at = ARRIVED + 1; at < ln.length; at++) {
            Node node = nodes.get(at);
            for (int index = 0; index < node.taken.length; index++) {
                ln[at] = Logs.add(
                        ln[at], step.ln(node.trails, node.trails.length, node.taken[index]) + ln[node.after[index]]);
            }
        }
        return roots.stream().mapToDouble(root -> ln[root]).reduce(Double.NEGATIVE_INFINITY, Logs::add)
                - StrictMath.log(starts);
    }

    /**
     * The logarithm of the chance that a lone ant takes one of the routes.
     *
     * @param q0 the chance of the greedy choice
     * @param shares room for the options of one choice
     */
    double lnChance(Weights weights, double q0, double[] shares) {
        double[] chance = new double[nodes.size()];
        chance[ARRIVED] = 1;
        for (int at = ARRIVED + 1; at < chance.length; at++) {
            Node node = nodes.get(at);
            double total = node.taken.length == 0 ? 1 : weights.gather(node.trails, 0, node.trails.length, shares);
            for (int index = 0; index < node.taken.length; index++) {
                chance[at] +=
                        step(shares, node.trails.length, total, node.taken[index], q0) * chance[node.after[index]];
            }
        }
        double sum = 0;
        for (int root : roots) {
            sum += chance[root];
        }
        if (sum >= SMALLEST_PLAIN) {
            return StrictMath.log(sum / starts);
        }
        return lnSum((trails, count, chosen) -> {
            double plain = step(shares, count, weights.gather(trails, 0, count, shares), chosen, q0);
            return q0 > 0 && plain >= SMALLEST_PLAIN
                    ? StrictMath.log(plain)
                    : StrictMath.log1p(-q0) + weights.lnProbability(trails, count, chosen);
        });
    }

    private static double step(double[] shares, int count, double total, int chosen, double q0) {
        double drawn = (1 - q0) * shares[chosen] / total;
        if (q0 == 0) {
            return drawn;
        }
        int tied = 0;
        for (int option = 0; option < count; option++) {
            if (shares[option] > shares[chosen]) {
                return drawn;
            }
            tied += shares[option] == shares[chosen] ? 1 : 0;
        }
        return drawn + q0 / tied;
    }
}
