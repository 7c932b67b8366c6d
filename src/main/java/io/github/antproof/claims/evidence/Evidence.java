package io.github.antproof.claims.evidence;

import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.probes.HeuristicTransitionProbe;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** All that the runs of one cell show, gathered one record at a time and in run order. */
public final class Evidence {
    /** A run whose trails are worth drawing. */
    public record Showcase(long run, RunRecord record) {}

    /** What to tell a user whose stored runs lack a measurement. */
    public static final String HOW_TO_MEASURE = "`antproof run` with --remeasure makes those without it again";

    private final Cell cell;
    private final List<Long> checkpoints;
    private final double confidence;
    private final Optional<ExactCurve> exact;
    private final RunLengths lengths;
    private final Extremes tStars = new Extremes();
    private final Extremes bests = new Extremes();
    private final Extremes censored = new Extremes();
    private final Spans transition = new Spans();
    private final Spans floorTime = new Spans();
    private final Spans heuristicTransition = new Spans();
    private final LimitSample limit;
    private @Nullable Curve curve;
    /** Of each best less the optimum, so that runs that all found it give it to the last digit. */
    private double sumOfGaps;

    private double longestFollowed = Double.NEGATIVE_INFINITY;
    private final Map<Measure<?>, Extremes> measures = new LinkedHashMap<>();

    /** How many runs each set of probes has watched. */
    private final Map<List<String>, Long> watched = new HashMap<>();

    private @Nullable Showcase showcase;

    /** @param exact at the checkpoints and the horizon, if it was computed */
    public Evidence(Cell cell, List<Long> checkpoints, double confidence, Optional<ExactCurve> exact) {
        this.cell = cell;
        this.checkpoints = checkpoints;
        this.confidence = confidence;
        this.exact = exact;
        lengths = new RunLengths(cell.iterations());
        limit = new LimitSample(cell);
        cell.probes().forEach(probe -> probe.measures().forEach(measure -> measures.put(measure, new Extremes())));
    }

    public void add(long run, RunRecord record) {
        lengths.add(record.tStar());
        limit.add(record);
        long end = record.tStar().orElse(cell.iterations());
        (record.found() ? tStars : censored).offer(new Sighting((double) end, end), run, record);
        bests.offer(new Sighting(setup().instance().objective(record.best()), end), run, record);
        sumOfGaps += setup().instance().objective(record.best()) - optimum();
        watched.merge(record.probes(), 1L, Long::sum);
        measures.forEach(
                (measure, extremes) -> measure.in(record, cell).ifPresent(seen -> extremes.offer(seen, run, record)));
        record.reading(TransitionProbe.Aftermath.class).ifPresent(after -> addAftermath(run, record, after));
    }

    private void addAftermath(long run, RunRecord record, TransitionProbe.Aftermath after) {
        boolean settled = after.longEnough() && cell.globalBestFrom().isPresent();
        TransitionProbe.transition(record, cell).ifPresent(span -> transition.add(run, record, span, settled));
        TransitionProbe.floorTime(record, cell).ifPresent(span -> floorTime.add(run, record, span, settled));
        record.reading(HeuristicTransitionProbe.Misled.class)
                .filter(any -> cell.resolvesOrder())
                .ifPresent(misled -> heuristicTransition.add(run, record, misled.span(), settled));
        longestFollowed = Math.max(longestFollowed, settled ? Double.POSITIVE_INFINITY : (double) after.followed());
        if (showcase == null || (!searched(showcase.record) && searched(record))) {
            showcase = new Showcase(run, record);
        }
    }

    private static boolean searched(RunRecord record) {
        return record.tStar().orElseThrow() > 1;
    }

    /** The least and greatest of a probe's named value; none if the probe is not among the cell's. */
    public Extremes of(Measure<?> measure) {
        return measures.getOrDefault(measure, new Extremes());
    }

    public long runsWatchedBy(ProbeKind probe) {
        return watched.entrySet().stream()
                .filter(entry -> entry.getKey().contains(probe.name()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    public Cell cell() {
        return cell;
    }

    public Setup setup() {
        return cell.setup();
    }

    /** 1 − confidence. */
    public double error() {
        return 1 - confidence;
    }

    public RunLengths lengths() {
        return lengths;
    }

    /** Call it once all runs are in. */
    public Curve curve() {
        if (curve == null) {
            curve = new Curve(this, checkpoints, exact);
        }
        return curve;
    }

    /** Over the runs that found an optimum. */
    public Extremes tStars() {
        return tStars;
    }

    /** Of the best value that each run ended with, as users see it. */
    public Extremes bests() {
        return bests;
    }

    public Optional<Witness> firstCensored() {
        return censored.least();
    }

    public Spans transition() {
        return transition;
    }

    public Spans floorTime() {
        return floorTime;
    }

    public Spans heuristicTransition() {
        return heuristicTransition;
    }

    public LimitSample limit() {
        return limit;
    }

    private double optimum() {
        return setup().instance().objective(setup().solved().optimum().cost());
    }

    public OptionalDouble meanBest() {
        return lengths.runs() == 0 ? OptionalDouble.empty() : OptionalDouble.of(optimum() + sumOfGaps / lengths.runs());
    }

    public Optional<Showcase> showcase() {
        return Optional.ofNullable(showcase);
    }

    /** Whether some run was followed past this offset, or until its trails had settled for good. */
    public boolean followedPast(double offset) {
        return longestFollowed == Double.POSITIVE_INFINITY || longestFollowed > offset;
    }

    /** Why there is nothing to show for a claim that any run should have measured. */
    public String whyNoRuns(String otherwise) {
        return lengths.runs() == 0 ? "the exact engine makes no runs" : otherwise;
    }

    public String whyNoAftermath() {
        return whyNoRuns(
                lengths.foundBy(Long.MAX_VALUE) == 0
                        ? "no run found the optimum"
                        : cell.resolvesOrder()
                                ? "no run was followed long enough after it found the optimum"
                                : "tau_0 is so large that rounding swallows the deposits");
    }

    /** Whether some trail lies off an optimum. On three cities none does, and nothing can overtake s*. */
    public boolean anyTrailOffOptimum() {
        ConstructionGraph graph = setup().graph();
        return setup().solved().optimum().solutions().stream()
                .findFirst()
                .map(optimal -> graph.trailSet(optimal.sequence(), optimal.sequence().length)
                                .cardinality()
                        < graph.trails())
                .orElse(true);
    }

    /** Whether s′ is sure to be optimal. */
    public boolean nothingToFind() {
        Instance instance = setup().instance();
        boolean onlyOptima = lengths.foundBy(0) == lengths.runs() && instance.quickToSolve();
        return setup().initial()
                .or(() -> onlyOptima ? instance.worst() : Optional.empty())
                .filter(first -> setup().solved().isOptimal(first.cost()))
                .isPresent();
    }

    /** Whether any ant could have met trails that an update had made unequal. A user's rule may leave its limits. */
    public boolean antsMeetUnequalTrails() {
        Setup setup = setup();
        boolean pinned = setup.algorithm().has(Trait.MEMORYLESS)
                && setup.tauMin() >= Math.max(setup.tauMax(), setup.largestStart());
        return cell().iterations() > 1 && !pinned;
    }

    /** Whether a trail off s* could have been reinforced, so that s* has something to overtake. */
    public boolean rivalsCanGrow() {
        boolean optimumAloneDeposits = setup().algorithm().has(Trait.MEMORYLESS)
                && cell().globalBestFrom().orElse(0) == 1
                && (cell().iterations() == 1 || nothingToFind());
        return anyTrailOffOptimum() && !optimumAloneDeposits;
    }
}
