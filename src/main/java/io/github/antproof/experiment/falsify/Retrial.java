package io.github.antproof.experiment.falsify;

import io.github.antproof.claims.Claim;
import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.Optional;

/**
 * Tries one claim again in chosen cells. A statistical claim gets a seed that no trial has had, and its k-th test the
 * share 1/(k(k + 1)) of the error rate. These shares sum to 1, so no search is long enough to manufacture a violation.
 */
final class Retrial {
    /** Above every seed of the search's own trials. */
    static final long FIRST_FRESH_SEED = 1_000_000;

    private static final int GROWTH = 8;
    private static final long MOST_RUNS = 25_000;

    /** A sample that is this unusual under the claim earns a larger one. */
    private static final double PROMISING = 0.5;

    private final SearchSpace space;
    private final Claim claim;
    private final double error;
    private long seed;
    private long tests;

    Retrial(SearchSpace space, Claim claim, double error) {
        this.space = space;
        this.claim = claim;
        this.error = error;
        seed = FIRST_FRESH_SEED * (1 + Math.floorMod(space.seed(), FIRST_FRESH_SEED));
    }

    Claim claim() {
        return claim;
    }

    /** Ever larger fresh samples of a suspect cell, for as long as they look promising. Gives the last. */
    Attempt confirm(Point point, Attempt suspect) {
        for (long runs = GROWTH * suspect.runs(); ; runs *= GROWTH) {
            TrialRun fresh = TrialRun.of(
                    space,
                    point,
                    new TrialRun.Sample(suspect.trial(), ++seed, Math.min(runs, 1_000_000_000L)),
                    List.of(claim));
            Attempt attempt = fresh.judge(claim, nextLevel());
            boolean promising = fresh.judge(claim, PROMISING).fails()
                    || (runs == GROWTH * suspect.runs() && attempt.slack().orElse(0) < 0);
            if (attempt.fails() || !promising || runs * GROWTH > MOST_RUNS) {
                return attempt;
            }
        }
    }

    /** The attempt, if the claim fails in these runs. For a statistical claim, their seed is replaced by a fresh one. */
    Optional<Attempt> failure(Point point, TrialRun.Sample sample) {
        TrialRun.Sample made =
                claim.statistical() ? new TrialRun.Sample(sample.trial(), ++seed, sample.runs()) : sample;
        try {
            return Optional.of(TrialRun.of(space, point, made, List.of(claim)).judge(claim, nextLevel()))
                    .filter(Attempt::fails);
        } catch (BadInputException e) {
            // A plainer value need not go with the other keys.
            return Optional.empty();
        }
    }

    private double nextLevel() {
        tests++;
        return error / ((double) tests * (double) (tests + 1));
    }
}
