package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import java.util.List;
import java.util.Optional;

/** One statement of the paper, or a sharp or corrected form of it. */
public abstract class Claim {
    /** Every claim, in the paper's order. */
    public static List<Claim> all() {
        return List.of(
                new TrailFloorClaim(),
                new Proposition1Claim(),
                Propositions2And3Claim.onOptimum(),
                Propositions2And3Claim.offOptimum(),
                new Equation3Claim(),
                new Footnote7Claim(Form.PRINTED),
                new Footnote7Claim(Form.CORRECTED),
                new Theorem1Claim(Form.PRINTED),
                new Theorem1Claim(Form.SHARP),
                new Theorem2Claim(Form.PRINTED),
                new Theorem2Claim(Form.SHARP),
                new GreedyAntClaim(),
                new Proposition4Claim(Form.PRINTED),
                new Proposition4Claim(Form.CORRECTED),
                new Corollary1Claim(),
                new HeuristicTransitionClaim(Form.PRINTED),
                new HeuristicTransitionClaim(Form.CORRECTED));
    }

    /** Which version of a bound is tested. */
    enum Form {
        PRINTED(""),
        SHARP("-sharp"),
        CORRECTED("-corrected");

        private final String suffix;

        Form(String suffix) {
            this.suffix = suffix;
        }

        String name(String stem) {
            return stem + suffix;
        }
    }

    static final String TOO_SLOW = "not reached at the horizon, but this algorithm nears its limit too slowly to tell";

    /** Beyond this much rounding error in a trail, comparing it with a bound shows nothing. */
    private static final double BLURRED = 1e-3;

    private final String name;
    private final String relation;
    private final String statement;

    Claim(String name, String relation, String statement) {
        this.name = name;
        this.relation = relation;
        this.statement = statement;
    }

    public final String name() {
        return name;
    }

    /** What the claim says of the observed value against the bound. */
    public final String relation() {
        return relation;
    }

    public final String statement() {
        return statement;
    }

    /** Whether this printed bound is known to be false inside its own hypotheses. */
    public boolean misprint() {
        return false;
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
    abstract List<Hypothesis> hypotheses(Setup setup);

    /** @param level the chance of a false {@code violated} that a statistical claim may run */
    abstract Finding check(Evidence evidence, double level);

    public final Judgement judge(Evidence evidence, double level) {
        Optional<String> unmet = hypotheses(evidence.setup()).stream()
                .flatMap(hypothesis -> hypothesis.failure(evidence).stream())
                .findFirst();
        Finding finding = onStoredRuns(check(evidence, level), evidence);
        boolean blurred = !statistical() && evidence.setup().rounding() > BLURRED;
        return new Judgement(
                this,
                unmet,
                blurred ? finding.undecided("rho is so near 0 or 1 that rounding blurs the trails") : finding);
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
