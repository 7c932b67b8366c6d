package io.github.antproof.colony.run;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.FirstSolutions;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state of one run, and the three phases of an iteration: {@link #construct}, {@link #select}, {@link #update}. One
 * colony serves many runs in turn, on one thread.
 */
public final class Colony implements Iteration {
    private final Setup setup;
    private final TrailStore trails;
    private final RuleTrails ruleTrails;
    private final FixedPoint fixedPoint;
    private final ChoiceAudit audit;
    private final Kernel kernel;

    private final Walk[] ants;
    private final Walk bestSoFar;
    private Walk iterationBest;
    private UpdateRule rule;
    private long runKey;
    private long iteration;
    private long lastImprovement;
    private double tau0;
    private int ruleDraws;

    public Colony(Setup setup, KernelKind kind) {
        this.setup = setup;
        trails = new TrailStore(setup.graph().trails(), TrailStore.Kind.of(setup));
        ruleTrails = new RuleTrails(setup, trails);
        fixedPoint = new FixedPoint(setup, trails);
        Weights weights = new Weights(setup, trails);
        audit = new ChoiceAudit(setup, weights);
        kernel = kind.create(setup, trails, weights, audit);

        ants = new Walk[setup.ants()];
        Arrays.setAll(ants, ant -> new Walk(setup.solved(), setup.reward()));
        bestSoFar = new Walk(setup.solved(), setup.reward());
        iterationBest = ants[0];
        rule = setup.algorithm().update().get();
    }

    /** INITIALIZE of Section II, for the run with this key. */
    public void start(long key) {
        start(key, setup.initial().orElseGet(() -> FirstSolutions.random(setup.graph(), Streams.at(key, 0))));
    }

    /** The same with a given s′. */
    public void start(long key, Solution first) {
        runKey = key;
        iteration = 1;
        lastImprovement = 0;
        keepAsBest(first);
        requireNoBetterThanOptimum();
        rule = setup.algorithm().update().get();
        tau0 = setup.algorithm().limits().start().applyAsDouble(bestSoFar.reward());
        trails.fill(tau0);
        audit.clear();
        kernel.reset();
    }

    /** Puts the run at the start of iteration {@code t}, with these trails and this ŝ. */
    public void moveTo(long t, double[] values, Solution best) {
        iteration = t;
        trails.load(values);
        keepAsBest(best);
        kernel.reset();
    }

    private void keepAsBest(Solution best) {
        bestSoFar.set(best);
        fixedPoint.forget();
    }

    /** ANT_SOLUTION_CONSTRUCTION. With {@code audited}, the choices are shown to the {@link #audit}. */
    public void construct(boolean audited) {
        audit.listen(audited, iteration);
        kernel.construct(Streams.at(runKey, iteration), ants);
        if (audited && !setup.algorithm().choice().changesTrails()) {
            audit.review(ants);
        }
    }

    /** Applies local search, if there is any, to what the ants built. */
    public void improve() {
        if (setup.localSearch()) {
            for (Walk ant : ants) {
                if (!ant.dropped()) {
                    ant.finish(setup.instance().improve(ant.sequence, ant.length()));
                }
            }
        }
    }

    /** In place of construction: the first ants hold these solutions, and a null or missing one is dropped. */
    public void impose(@Nullable Solution... solutions) {
        for (int ant = 0; ant < ants.length; ant++) {
            Solution solution = ant < solutions.length ? solutions[ant] : null;
            if (solution == null) {
                ants[ant].drop(0);
            } else {
                ants[ant].set(solution);
            }
        }
    }

    /** Finds s_t, and applies "if f(s_t) < f(ŝ) then ŝ ← s_t". Says whether ŝ was replaced. */
    public boolean select() {
        Walk best = ants[0];
        for (Walk ant : ants) {
            best = ant.cost() < best.cost() ? ant : best;
        }
        iterationBest = best;
        if (best.cost() < bestSoFar.cost()) {
            lastImprovement = iteration;
        } else if (!setup.replaceTies() || best.cost() > bestSoFar.cost()) {
            return false;
        }
        bestSoFar.set(best);
        fixedPoint.forget();
        requireNoBetterThanOptimum();
        return true;
    }

    /** PHEROMONE_UPDATE, which ends the iteration. */
    public void update() {
        if (!fixedPoint.holds()) {
            ruleDraws = 0;
            fixedPoint.beforeUpdate();
            rule.update(this, ruleTrails);
            fixedPoint.afterUpdate();
            kernel.updated(bestSoFar);
        }
        iteration++;
    }

    private void requireNoBetterThanOptimum() {
        if (setup.solved().beatsOptimum(bestSoFar.cost())) {
            Instance instance = setup.instance();
            throw new BadInputException("a solution of value " + Numbers.text(instance.objective(bestSoFar.cost()))
                    + " beats the stated optimum "
                    + Numbers.text(instance.objective(setup.solved().optimum().cost()))
                    + "; correct the key `optimum`");
        }
    }

    /** A copy of ŝ that later iterations leave alone. */
    public Solution bestSolution() {
        return Solution.of(setup.instance(), bestSoFar.sequence, bestSoFar.length());
    }

    public TrailStore trails() {
        return trails;
    }

    public ChoiceAudit audit() {
        return audit;
    }

    @Override
    public double tau0() {
        return tau0;
    }

    @Override
    public double tauMax() {
        return setup.tauMax();
    }

    @Override
    public Instance problem() {
        return setup.instance();
    }

    /** The rule draws as an ant after the last would. */
    @Override
    public double random() {
        return Streams.uniform(Streams.at(Streams.at(runKey, iteration), ants.length), ruleDraws++);
    }

    @Override
    public long number() {
        return iteration;
    }

    @Override
    public double rho() {
        return setup.rho();
    }

    @Override
    public double tauMin() {
        return setup.tauMin();
    }

    @Override
    public int ants() {
        return ants.length;
    }

    @Override
    public Walk ant(int index) {
        return ants[index];
    }

    @Override
    public Walk iterationBest() {
        return iterationBest;
    }

    @Override
    public Walk bestSoFar() {
        return bestSoFar;
    }

    @Override
    public long lastImprovement() {
        return lastImprovement;
    }
}
