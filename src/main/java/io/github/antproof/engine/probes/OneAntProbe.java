package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import io.github.antproof.problem.Solution;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The step that carries Theorem 1: at t = 1, 2, 4, … up to t*, the exact chance that one ant builds an optimum on the
 * run's real trails, beside its worst case. Where the optimum was only stated, the run's own s* stands in, and the trails
 * are kept until it is found.
 */
public final class OneAntProbe implements Probe {
    /**
     * The least of those chances, as a logarithm.
     *
     * @param lnBound the worst case of the same routes
     * @param everyRoute whether they are all the routes to all the optima
     * @param updated whether any of the trails had been through an update; equal ones cannot miss the bound
     */
    public record LeastChance(Sighting ln, double lnBound, boolean everyRoute, boolean updated) implements Reading {
        static LeastChance read(StoredForm.Reader in) {
            return new LeastChance(in.sighting(), in.real(), in.flag(), in.flag());
        }

        @Override
        public void write(StoredForm.Writer out) {
            out.sighting(ln).real(lnBound).flag(everyRoute).flag(updated);
        }

        private Sighting overBound() {
            return new Sighting(ln.value() - (Double.isInfinite(lnBound) ? 0 : lnBound), ln.t());
        }
    }

    public static final Measure<LeastChance> MARGIN =
            new Measure<>("ln_chance_over_bound", LeastChance.class, (least, cell) -> Optional.of(least.overBound()));
    public static final Measure<LeastChance> UPDATED = new Measure<>(
            "ln_chance_after_updates",
            LeastChance.class,
            (least, cell) -> Optional.of(least.ln).filter(any -> least.updated));
    public static final ProbeKind KIND =
            ProbeKind.of("one-ant", OneAntProbe::new, LeastChance.class, LeastChance::read, MARGIN, UPDATED);

    private record Target(RouteGraph routes, double lnBound, boolean everyRoute) {
        static Target of(Setup setup, List<Solution> optima) {
            RouteGraph routes = new RouteGraph(setup, optima);
            boolean all = setup.solved().optimum().count().equals(Optional.of(BigInteger.valueOf(optima.size())));
            double lnBound = setup.tauMin() == 0
                    ? Double.NEGATIVE_INFINITY
                    : routes.lnSum(WorstCase.worstStep(setup, setup.lnRatioFromStart(), setup.lnSpreadFromStart()));
            return new Target(routes, lnBound, all && routes.complete());
        }
    }

    private final Setup setup;
    private final long horizon;
    private final @Nullable Target known;
    private final double[] shares;
    private final Map<Long, double[]> kept = new TreeMap<>();
    private @Nullable Weights weights;
    private @Nullable Sighting least;
    private long due;

    private OneAntProbe(CellCache cache) {
        setup = cache.cell().setup();
        horizon = cache.cell().iterations();
        List<Solution> optima = setup.solved().optimum().solutions();
        known = optima.isEmpty() ? null : cache.shared(Target.class, cell -> Target.of(setup, optima));
        shares = new double[setup.instance().components()];
    }

    @Override
    public void start(Run run) {
        if (weights == null) {
            weights = new Weights(setup, run.colony().trails());
        }
        kept.clear();
        least = null;
        due = 1;
    }

    @Override
    public void beforeAnts(Run run) {
        if (run.t() >= due && due <= horizon && run.firstOptimum().isEmpty()) {
            if (known != null) {
                look(known, Objects.requireNonNull(weights), due);
            } else if (setup.tauMin() > 0) {
                kept.put(due, run.colony().trails().copy());
            }
            // After a jump, the trails were the same at each of the powers of two that it passed.
            due = Long.highestOneBit(run.t()) << 1;
        }
    }

    @Override
    public void jumped(Run run, long from) {
        beforeAnts(run);
    }

    private void look(Target target, Weights present, long t) {
        present.refresh();
        double ln = target.routes.lnChance(present, setup.algorithm().choice().q0(), shares);
        if (least == null || ln < least.value()) {
            least = new Sighting(ln, t);
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        Optional<Target> target =
                Optional.ofNullable(known).or(() -> run.firstOptimum().map(this::lookBack));
        return target.flatMap(routes -> Optional.ofNullable(least)
                .filter(chance -> Double.isFinite(chance.value()) || Double.isFinite(routes.lnBound))
                .map(chance -> new LeastChance(chance, routes.lnBound, routes.everyRoute, due > 2)));
    }

    private Target lookBack(Solution optimal) {
        Target target = Target.of(setup, List.of(optimal));
        TrailStore trails = new TrailStore(setup.graph().trails(), false);
        Weights past = new Weights(setup, trails);
        kept.forEach((t, values) -> {
            trails.load(values);
            look(target, past, t);
        });
        return target;
    }
}
