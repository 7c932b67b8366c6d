package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** One statement of the paper, a sharp or corrected form of it, or a user's conjecture. */
public abstract class Claim {
    /** Every built-in claim, in the paper's order. */
    public static List<Claim> all() {
        return List.of(
                new TrailFloorClaim(),
                new Proposition1Claim(),
                Propositions2And3Claim.onOptimum(),
                Propositions2And3Claim.offOptimum(),
                new Equation3Claim(),
                new Footnote7Claim(Origin.PAPER),
                new Footnote7Claim(Origin.CORRECTED),
                new Theorem1Claim(Origin.PAPER),
                new Theorem1Claim(Origin.SHARP),
                new Theorem1StepClaim(),
                new Theorem1LimitClaim(),
                new Theorem2Claim(Origin.PAPER),
                new Theorem2Claim(Origin.SHARP),
                new GreedyAntClaim(),
                new Proposition4Claim(Origin.PAPER),
                new Proposition4Claim(Origin.CORRECTED),
                new Corollary1Claim(),
                new HeuristicTransitionClaim(Origin.PAPER),
                new HeuristicTransitionClaim(Origin.CORRECTED));
    }

    /** Whose claim it is. */
    public enum Origin {
        PAPER(""),
        SHARP("-sharp"),
        CORRECTED("-corrected"),
        /** A step of a proof that the paper does not state by itself. */
        ANTPROOF(""),
        USER("");

        private final String suffix;

        Origin(String suffix) {
            this.suffix = suffix;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What a claim says.
     *
     * @param relation of the observed value to the bound
     * @param formula the same in the language of users' claims, for display
     */
    protected record Wording(String relation, String statement, String formula) {
        public Wording {}
    }

    static final String TOO_SLOW = "not reached at the horizon, but this algorithm nears its limit too slowly to tell";
    static final String KEEPS_LIMITS = "keep every trail between tau_min and tau_max";

    /** Beyond this much rounding error in a trail, comparing it with a bound shows nothing. */
    private static final double BLURRED = 1e-3;

    private final String stem;
    private final Origin origin;
    private final Wording wording;

    /** A sharp or corrected form takes the name of the printed claim, and gets a suffix. */
    protected Claim(String stem, Origin origin, Wording wording) {
        this.stem = stem;
        this.origin = origin;
        this.wording = wording;
    }

    public final String name() {
        return stem + origin.suffix;
    }

    public final Origin origin() {
        return origin;
    }

    /** The printed claim of which this is a sharp or corrected form. */
    public final Optional<String> refines() {
        return Optional.of(stem).filter(any -> !origin.suffix.isEmpty());
    }

    public final String relation() {
        return wording.relation;
    }

    public final String statement() {
        return wording.statement;
    }

    public final String formula() {
        return wording.formula;
    }

    /** Whether this printed bound is known to be false inside its own hypotheses. */
    public final boolean misprint() {
        return correction().isPresent();
    }

    /** The form that replaces a misprint. */
    Optional<Claim> correction() {
        return Optional.empty();
    }

    /** What a user's update rule has failed to do if this is violated, in words that follow "promises to". */
    public String promise() {
        return "evaporate every trail, let the best solution so far alone deposit g(s), and keep the floor";
    }

    /** Whether an exact curve is not enough to judge it. */
    public boolean needsRuns() {
        return readsTrails();
    }

    private boolean readsTrails() {
        return depth() != Cell.Depth.SEARCH || !probes().isEmpty();
    }

    /** Whether the verdict rests on a statistical test, which then takes a share of the experiment's error rate. */
    public boolean statistical() {
        return false;
    }

    /** How much the runs must measure for it. */
    public Cell.Depth depth() {
        return Cell.Depth.TRAILS;
    }

    /** The probes that it rests on. Those of its depth watch the runs whether or not they are named here. */
    public List<ProbeKind> probes() {
        return List.of();
    }

    /** Whether there is anything to measure in this setup. */
    public boolean concerns(Setup setup) {
        return true;
    }

    /** The hypotheses, in the order in which a failed one is named. */
    List<Hypothesis> hypotheses(Setup setup) {
        return List.of();
    }

    /** Why the claim does not apply; empty if it does. */
    public Optional<String> unmet(Evidence evidence) {
        return hypotheses(evidence.setup()).stream()
                .flatMap(hypothesis -> hypothesis.failure(evidence).stream())
                .findFirst();
    }

    /** Tests it, with a chance of a false {@code violated} of at most {@code level} if it is statistical. */
    protected abstract Finding check(Evidence evidence, double level);

    public final Judgement judge(Evidence evidence, double level) {
        Finding finding = onStoredRuns(check(evidence, level), evidence);
        if (!statistical() && readsTrails() && evidence.setup().rounding() > BLURRED) {
            finding = finding.undecidable("rho is so near 0 or 1 that rounding blurs the trails");
        }
        Optional<Judgement> corrected =
                finding.violated() ? correction().map(form -> form.judge(evidence, level)) : Optional.empty();
        return new Judgement(this, unmet(evidence), finding, corrected);
    }

    /**
     * How much room a finding leaves, as the logarithm of a ratio: 0 where the bound is attained, and negative past it.
     * Values that may be 0 or less are compared by the logarithm of 1 plus their difference.
     */
    public OptionalDouble slack(Evidence evidence, Finding finding) {
        Quantity bound = finding.bound();
        Quantity observed = finding.observed();
        if (bound.text().isEmpty() || observed.text().isEmpty()) {
            return OptionalDouble.empty();
        }
        double excess;
        if (bound.log10().isPresent() && observed.log10().isPresent()) {
            excess = (observed.log10().getAsDouble() - bound.log10().getAsDouble()) * StrictMath.log(10);
        } else {
            double gap = Double.parseDouble(observed.text()) - Double.parseDouble(bound.text());
            excess = Math.signum(gap) * StrictMath.log1p(Math.abs(gap));
        }
        return OptionalDouble.of(
                relation().equals(">=") ? excess : relation().equals("<=") ? -excess : -Math.abs(excess));
    }

    /** Runs that were stored before a probe watched their cell are kept, and say nothing on what it measures. */
    private Finding onStoredRuns(Finding finding, Evidence evidence) {
        long runs = evidence.lengths().runs();
        long watched =
                probes().stream().mapToLong(evidence::runsWatchedBy).min().orElse(runs);
        if (watched == runs) {
            return finding;
        }
        return watched == 0
                ? Finding.inconclusive(
                        finding.bound(), "the stored runs lack this measurement; " + Evidence.HOW_TO_MEASURE)
                : finding.noting("judged on the " + watched + " of " + runs
                        + " stored runs that have this measurement; " + Evidence.HOW_TO_MEASURE);
    }
}
