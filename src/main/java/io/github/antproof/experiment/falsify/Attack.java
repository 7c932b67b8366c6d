package io.github.antproof.experiment.falsify;

import io.github.antproof.claims.Claim;
import io.github.antproof.experiment.plan.SearchSpace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The search against one claim: what has been tried, the cells worth moving from, and the counterexample if there is one. */
public final class Attack {
    private static final int LEADS = 10;

    private record Lead(Point point, Attempt attempt) {}

    private final Retrial retrial;
    private final List<Attempt> attempts = new ArrayList<>();
    private final List<Lead> tightest = new ArrayList<>();
    private final List<Lead> nearestToFailing = new ArrayList<>();
    /** Cells in which it could not have failed. They show the way until there is one in which it could. */
    private final List<Lead> moot = new ArrayList<>();

    private @Nullable Lead suspect;
    private @Nullable Lead broken;

    Attack(Retrial retrial) {
        this.retrial = retrial;
    }

    public Claim claim() {
        return retrial.claim();
    }

    /** One for each trial in which it was judged. A suspect cell has the result of its fresh runs. */
    public List<Attempt> attempts() {
        return Collections.unmodifiableList(attempts);
    }

    public Optional<Attempt> counterexample() {
        return Optional.ofNullable(broken).map(Lead::attempt);
    }

    /** Empty if it applied nowhere, or could not have failed. */
    public Optional<Attempt> tightest() {
        return attempts.stream().filter(attempt -> attempt.slack().isPresent()).min(Attempt.TIGHTEST);
    }

    boolean open() {
        return broken == null;
    }

    void add(Point point, Attempt attempt) {
        attempts.add(attempt);
        Lead lead = new Lead(point, attempt);
        if (attempt.fails() && !claim().statistical()) {
            broken = open() ? lead : broken;
        } else if (claim().statistical()
                && (attempt.fails() || attempt.slack().orElse(0) < 0)
                && moreSuspect(attempt)) {
            suspect = lead;
        }
        follow(lead);
    }

    private boolean moreSuspect(Attempt attempt) {
        if (suspect == null || attempt.fails() != suspect.attempt.fails()) {
            return suspect == null || attempt.fails();
        }
        return attempt.slack().orElse(0) < suspect.attempt.slack().orElse(0);
    }

    private void follow(Lead lead) {
        if (lead.attempt.slack().isPresent()) {
            keep(tightest, lead, Attempt.TIGHTEST);
            keep(nearestToFailing, lead, Attempt.NEAREST_TO_FAILING);
        } else if (lead.attempt.room().orElse(0) > 0) {
            keep(moot, lead, Attempt.TIGHTEST);
        }
    }

    private static void keep(List<Lead> leads, Lead lead, Comparator<Attempt> order) {
        leads.add(lead);
        leads.sort(Comparator.comparing(Lead::attempt, order));
        leads.subList(Math.min(LEADS, leads.size()), leads.size()).clear();
    }

    /** A cell near one of the most promising, the better ones more often; empty if there is none yet. */
    Optional<Point> propose(UniformRandomProvider random) {
        List<Lead> leads = tightest.isEmpty() ? moot : random.nextBoolean() ? tightest : nearestToFailing;
        return leads.isEmpty()
                ? Optional.empty()
                : Optional.of(leads.get(Math.min(random.nextInt(leads.size()), random.nextInt(leads.size())))
                        .point
                        .neighbour(random));
    }

    /** Whether a sample has refuted it at the trials' own, lax error rate. */
    boolean underStrongSuspicion() {
        return suspect != null && suspect.attempt.fails();
    }

    /** Tries the most suspect cell on fresh seeds. What they show replaces the sample that raised the suspicion. */
    void confirmSuspect() {
        Lead tried = suspect;
        suspect = null;
        if (tried == null || !open()) {
            return;
        }
        Lead fresh = new Lead(tried.point, retrial.confirm(tried.point, tried.attempt));
        attempts.set(attempts.lastIndexOf(tried.attempt), fresh.attempt);
        tightest.remove(tried);
        nearestToFailing.remove(tried);
        follow(fresh);
        broken = fresh.attempt.fails() ? fresh : null;
    }

    void shrink(List<SearchSpace.Region> regions) {
        if (broken != null) {
            broken = new Lead(broken.point, Shrinker.shrink(retrial, regions, broken.point, broken.attempt));
        }
    }
}
