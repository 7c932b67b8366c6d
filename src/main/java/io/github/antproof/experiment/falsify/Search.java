package io.github.antproof.experiment.falsify;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Judgement;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Draws cells from a space, and steers towards those that leave a claim the least slack. Trials are proposed in batches
 * from what earlier batches showed, and taken in again in order, so neither threads nor timing change the answer.
 */
public final class Search {
    private static final int BATCH = 16;

    /** The share of the trials that are drawn afresh, once there is something to steer by. */
    private static final double EXPLORING = 0.4;

    private static final long USUAL_RUNS = 30;

    /** The error rate at which a trial's own sample raises a strong suspicion. It convicts nothing. */
    private static final double SCREENING = 1e-3;

    /** How often in a search the most suspect cell of a statistical claim gets fresh runs in any case. */
    private static final int REVIEWS = 6;

    /** If this many trials at the start are all refused, the space is at fault. */
    private static final int PATIENCE = 64;

    /** Told how far a search has come. */
    public interface Listener {
        void tried(long trials, long broken);
    }

    /**
     * What a search found.
     *
     * @param refusal why the first of the cells that could not be planned was refused
     */
    public record Result(List<Attack> attacks, long trials, long runs, long refused, Optional<String> refusal) {}

    private record Proposal(Point point, TrialRun.Sample sample, List<Attack> attacks) {}

    private record Tried(List<Attempt> attempts, Optional<String> refusal) {}

    private final SearchSpace space;
    private final List<SearchSpace.Region> regions;
    private final List<Attack> attacks;
    private final boolean everywhere;
    private final ExecutorService pool;
    private long trials;
    private long runs;
    private long refused;
    private Optional<String> refusal = Optional.empty();

    private Search(SearchSpace space, List<Claim> named, ExecutorService pool) {
        this.space = space;
        this.pool = pool;
        regions = space.regions();
        everywhere = !named.isEmpty();
        List<Claim> claims = (everywhere
                        ? named.stream()
                        : regions.stream().flatMap(region -> region.claims().stream()))
                .distinct()
                .toList();
        if (claims.isEmpty()) {
            throw new BadInputException(space.name() + ": no claim to attack; name one with --claim or --check");
        }
        double error = Judgement.FAMILY_WISE_ERROR
                / Math.max(1, claims.stream().filter(Claim::statistical).count());
        attacks = claims.stream()
                .map(claim -> new Attack(new Retrial(space, claim, error)))
                .toList();
    }

    /** Attacks the named claims, or else those of each study, until all are broken or the trials are used up. */
    public static Result run(SearchSpace space, List<Claim> named, long mostTrials, int threads, Listener listener) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "antproof-falsify");
            thread.setDaemon(true);
            return thread;
        });
        try {
            return new Search(space, named, pool).run(mostTrials, listener);
        } finally {
            pool.shutdownNow();
        }
    }

    private Result run(long mostTrials, Listener listener) {
        while (trials < mostTrials && attacks.stream().anyMatch(Attack::open)) {
            long reviewsBefore = trials * REVIEWS / mostTrials;
            List<Proposal> batch = LongStream.rangeClosed(trials + 1, Math.min(mostTrials, trials + BATCH))
                    .mapToObj(this::propose)
                    .toList();
            List<Tried> tried = inParallel(batch, this::attempt);
            for (int index = 0; index < batch.size(); index++) {
                takeIn(batch.get(index), tried.get(index));
            }
            if (refused == trials && trials >= Math.min(PATIENCE, mostTrials)) {
                throw new BadInputException(
                        space.name() + ": no cell of the space can be run: " + refusal.orElseThrow());
            }
            boolean review = trials * REVIEWS / mostTrials > reviewsBefore;
            forEach(
                    attacks.stream()
                            .filter(attack -> review || attack.underStrongSuspicion())
                            .toList(),
                    Attack::confirmSuspect);
            listener.tried(
                    trials, attacks.stream().filter(attack -> !attack.open()).count());
        }
        forEach(
                attacks,
                attack -> attack.shrink(regions.stream()
                        .filter(region -> aimsAt(attack, region))
                        .toList()));
        return new Result(attacks, trials, runs, refused, refusal);
    }

    private Proposal propose(long trial) {
        UniformRandomProvider random = new SplitMix64(Streams.at(Streams.at(space.seed(), 0), trial));
        List<Attack> open = attacks.stream().filter(Attack::open).toList();
        List<SearchSpace.Region> live =
                regions.stream().filter(region -> !attacksIn(region).isEmpty()).toList();
        Point point = Optional.of(open.get(random.nextInt(open.size())))
                .filter(any -> random.nextDouble() >= EXPLORING)
                .flatMap(attack -> attack.propose(random))
                .orElseGet(() -> Point.drawn(live.get(random.nextInt(live.size())), random));
        long sampled = point.keys().get("runs") instanceof Long written ? written : USUAL_RUNS;
        return new Proposal(
                point,
                new TrialRun.Sample(trial, 1 + random.nextLong(Retrial.FIRST_FRESH_SEED - 1), sampled),
                attacksIn(point.region()));
    }

    private List<Attack> attacksIn(SearchSpace.Region region) {
        return attacks.stream()
                .filter(attack -> attack.open() && aimsAt(attack, region))
                .toList();
    }

    private boolean aimsAt(Attack attack, SearchSpace.Region region) {
        return region.admits(attack.claim()) && (everywhere || region.claims().contains(attack.claim()));
    }

    private Tried attempt(Proposal proposal) {
        List<Claim> claims = proposal.attacks.stream().map(Attack::claim).toList();
        try {
            TrialRun made = TrialRun.of(space, proposal.point, proposal.sample, claims);
            return new Tried(
                    claims.stream().map(claim -> made.judge(claim, SCREENING)).toList(), Optional.empty());
        } catch (BadInputException e) {
            return new Tried(List.of(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private void takeIn(Proposal proposal, Tried tried) {
        trials++;
        refused += tried.refusal.isPresent() ? 1 : 0;
        runs += tried.refusal.isPresent() ? 0 : proposal.sample.runs();
        refusal = refusal.or(tried::refusal);
        for (int index = 0; index < tried.attempts.size(); index++) {
            proposal.attacks.get(index).add(proposal.point, tried.attempts.get(index));
        }
    }

    private void forEach(List<Attack> some, Consumer<Attack> work) {
        inParallel(some, attack -> {
            work.accept(attack);
            return attack;
        });
    }

    private <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
        List<CompletableFuture<R>> started = items.stream()
                .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
                .toList();
        try {
            return started.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
