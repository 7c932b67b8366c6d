package io.github.antproof.colony.model;

import io.github.antproof.problem.ConstructionGraph;
import java.util.Arrays;

/** η for each trail of a graph, as the problem gives it and as a share of the largest. */
public final class Heuristic {
    private final double[] eta;
    private final double[] share;
    private final double ratio;

    private Heuristic(double[] eta) {
        this.eta = eta;
        double largest = Arrays.stream(eta).max().orElse(1);
        ratio = largest / Arrays.stream(eta).min().orElse(1);
        share = Arrays.stream(eta).map(value -> value / largest).toArray();
    }

    public static Heuristic of(ConstructionGraph graph) {
        double[] eta = new double[graph.trails()];
        Arrays.setAll(eta, trail -> graph.instance().heuristic(graph.tail(trail), graph.head(trail)));
        return new Heuristic(eta);
    }

    /** r_η = ηmax/ηmin. */
    public double ratio() {
        return ratio;
    }

    double eta(int trail) {
        return eta[trail];
    }

    /** The values that η takes, rising. */
    double[] distinct() {
        return Arrays.stream(eta).distinct().sorted().toArray();
    }

    public double share(int trail) {
        return share[trail];
    }

    /** The logarithms of {@link #raisedTo}, which do not underflow. */
    public double[] lnRaisedTo(double exponent) {
        return Arrays.stream(share)
                .map(value -> exponent * StrictMath.log(value))
                .toArray();
    }

    /** (η/ηmax)^exponent for each trail. */
    public double[] raisedTo(double exponent) {
        Power power = new Power(exponent);
        double[] raised = new double[share.length];
        Arrays.setAll(raised, trail -> power.of(share[trail]));
        return raised;
    }
}
