package io.github.antproof.report.export;

import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunWatcher;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.problem.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run counted in evaluations: s′ is the first, and ant k of iteration t is 1 + (t − 1)m + k. With 10^18 iterations that
 * is beyond a long.
 *
 * @param improvements s′, and each ant that was better than all before it
 * @param end the last ant of iteration t*, or of the horizon
 */
record EvaluationLog(List<Evaluation> improvements, BigInteger end, Solution best) {
    record Evaluation(BigInteger number, double cost) {}

    static EvaluationLog of(Simulation simulation, long run) {
        Watcher watcher = new Watcher();
        simulation.replay(run, watcher);
        return new EvaluationLog(watcher.improvements, watcher.end, Objects.requireNonNull(watcher.best));
    }

    Evaluation last() {
        return improvements.get(improvements.size() - 1);
    }

    private static final class Watcher implements RunWatcher {
        private final List<Evaluation> improvements = new ArrayList<>();
        private BigInteger end = BigInteger.ONE;
        private @Nullable Solution best;
        private double least;

        @Override
        public void start(Run run) {
            note(BigInteger.ONE, run.colony().bestSoFar().cost());
            best = run.colony().bestSolution();
            if (run.firstOptimum().isEmpty()) {
                end = number(run.colony(), run.cell().iterations(), run.colony().ants());
            }
        }

        @Override
        public void improved(Run run) {
            Colony colony = run.colony();
            int ants = colony.ants();
            if (jumpedTo(colony)) {
                // Which ant it was is not drawn. By the last one it has surely happened, so this never flatters a run.
                note(number(colony, run.t(), ants), colony.bestSoFar().cost());
            }
            for (int ant = 0; ant < ants; ant++) {
                if (colony.ant(ant).cost() < least) {
                    note(number(colony, run.t(), ant + 1), colony.ant(ant).cost());
                }
            }
            best = colony.bestSolution();
            if (run.firstOptimum().isPresent()) {
                end = number(colony, run.t(), ants);
            }
        }

        /** After a jump, the first ant is handed the iteration's best solution and the others take no step. */
        private static boolean jumpedTo(Colony colony) {
            return colony.ant(colony.ants() - 1).length() == 0;
        }

        private void note(BigInteger number, double cost) {
            improvements.add(new Evaluation(number, cost));
            least = cost;
        }

        private static BigInteger number(Colony colony, long t, int ant) {
            return BigInteger.valueOf(t - 1)
                    .multiply(BigInteger.valueOf(colony.ants()))
                    .add(BigInteger.valueOf(1L + ant));
        }
    }
}
