package io.github.antproof.experiment.falsify;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.experiment.run.JudgedCell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The runs of one cell of the space, made and ready to be judged. */
final class TrialRun {
    private final long trial;
    private final Map<String, Object> keys;
    private final Evidence evidence;

    private TrialRun(long trial, Map<String, Object> keys, Evidence evidence) {
        this.trial = trial;
        this.keys = keys;
        this.evidence = evidence;
    }

    /** Which runs of a cell are made. */
    record Sample(long trial, long seed, long runs) {}

    /** Makes the runs, or throws a {@link BadInputException} if the point's keys do not go together. */
    static TrialRun of(SearchSpace space, Point point, Sample sample, List<Claim> claims) {
        Map<String, Object> keys = space.used(point.keys());
        keys.put("seed", sample.seed);
        keys.put("runs", sample.runs);
        return new TrialRun(sample.trial, keys, JudgedCell.evidenceOf(space.plan(keys, claims)));
    }

    Attempt judge(Claim claim, double level) {
        Judgement judgement = claim.judge(evidence, level);
        Finding finding = judgement.finding();
        OptionalDouble room = judgement.applies() ? claim.slack(evidence, finding) : OptionalDouble.empty();
        return new Attempt(trial, keys, values(evidence.setup()), judgement, room);
    }

    private static Map<String, Double> values(Setup setup) {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("n", (double) setup.instance().maxLength());
        values.put("ants", (double) setup.ants());
        values.put("rho", setup.rho());
        values.put("alpha", setup.alpha());
        values.put("beta", setup.beta());
        values.put("tau_ratio", setup.tauMax() / setup.tauMin());
        return values;
    }
}
