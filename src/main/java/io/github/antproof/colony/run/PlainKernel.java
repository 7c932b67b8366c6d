package io.github.antproof.colony.run;

import io.github.antproof.colony.model.ChoiceWeight;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import java.util.Optional;

/** ANT_SOLUTION_CONSTRUCTION as Section II prints it. The tuned kernels are tested against this one. */
final class PlainKernel implements Kernel {
    private final Setup setup;
    private final Instance problem;
    private final ConstructionGraph graph;
    private final TrailStore trails;
    private final Weights weightsForAudit;

    PlainKernel(Setup setup, TrailStore trails, Weights weightsForAudit) {
        this.setup = setup;
        this.trails = trails;
        this.weightsForAudit = weightsForAudit;
        problem = setup.instance();
        graph = setup.graph();
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weightsForAudit.refresh();
        for (int ant = 0; ant < ants.length; ant++) {
            walk(Streams.at(iterationKey, ant), ants[ant]);
        }
    }

    private void walk(long stream, Walk ant) {
        int[] x = ant.sequence;
        int k = 0;
        if (graph.startCount() > 0) {
            x[k++] = graph.start(Streams.below(stream, 0, graph.startCount()));
        }
        int[] feasible = new int[problem.components()];
        while (!problem.isSolution(x, k)) {
            int count = problem.extensions(x, k, feasible);
            if (count == 0) {
                ant.drop(k);
                return;
            }
            int current = k == 0 ? ConstructionGraph.NOWHERE : x[k - 1];
            x[k] = feasible[equation1(current, feasible, count, Streams.uniform(stream, k))];
            k++;
        }
        ant.finish(k);
    }

    /** P(c) = τ(c_k, c)^α η(c_k, c)^β / Σ_y τ(c_k, y)^α η(c_k, y)^β: Equation 6, and Equation 1 at β = 0. */
    private int equation1(int current, int[] feasible, int count, double uniform) {
        double[] numerator = new double[count];
        double denominator = 0;
        for (int y = 0; y < count; y++) {
            int trail = graph.trail(current, feasible[y]);
            numerator[y] = weight(trail);
            denominator += numerator[y];
        }
        return Weights.spin(numerator, denominator, uniform);
    }

    private double weight(int trail) {
        double tau = trails.get(trail);
        Optional<ChoiceWeight> own = setup.algorithm().weight();
        return own.isPresent()
                ? own.get().of(trail, tau)
                : StrictMath.pow(tau, setup.alpha())
                        * StrictMath.pow(setup.solved().heuristic().share(trail), setup.beta());
    }
}
