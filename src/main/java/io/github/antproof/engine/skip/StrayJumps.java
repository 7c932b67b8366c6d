package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A jump from a ŝ that the list does not reach yet. It goes from one straying ant to the next, and turns to the list
 * as soon as that work would have paid for it. It is made for one draw.
 *
 * @param antsWalked by the run, since it found this ŝ
 */
record StrayJumps(CandidateJumps strays, ImprovementCache cache, Solution best, double antsWalked) implements Jumps {
    /** Drawing a straying ant takes about as long as a tuned kernel takes for this many. */
    private static final double ANTS_PER_STRAY = 20;

    private static final double FEWEST_ANTS_PER_STRETCH = 1000;

    /** Empty where so many ants stray that walking is about as quick. */
    static Optional<Jumps> from(Setup setup, ImprovementCache cache, Solution best, double antsWalked) {
        return Optional.of(best)
                .filter(any -> StrayCandidates.suits(setup.graph()))
                .map(any -> new StrayCandidates(setup, best))
                .filter(strays -> 2 * ANTS_PER_STRAY * strays.chance() < 1)
                .map(strays -> new StrayJumps(new CandidateJumps(strays, setup.ants()), cache, best, antsWalked));
    }

    @Override
    public Optional<Landing> draw(UniformRandomProvider random, long mostFailures, Consumer<String> slow) {
        double workPerIteration = ANTS_PER_STRAY * strays.candidates().chance() * strays.ants();
        long passed = 0;
        double work = antsWalked;
        Optional<Jumps> listed = Optional.empty();
        while (listed.isEmpty()) {
            long stretch = (long) Math.ceil(Math.max(FEWEST_ANTS_PER_STRETCH, work / 4) / workPerIteration);
            Optional<Landing> landing = strays.draw(random, Math.min(stretch - 1, mostFailures - passed), why -> {});
            if (landing.isPresent() || stretch > mostFailures - passed) {
                return later(passed, landing);
            }
            passed += stretch;
            work += (double) stretch * workPerIteration;
            listed = cache.on(best, work);
            if (listed.isEmpty() && mostFailures - passed > passed) {
                cache.whyStuck(best, work).ifPresent(slow);
            }
        }
        return later(passed, listed.get().draw(random, mostFailures - passed, slow));
    }

    private static Optional<Landing> later(long passed, Optional<Landing> landing) {
        return landing.map(next -> new Landing(passed + next.failures(), next.solution()));
    }

    @Override
    public int size() {
        return strays.size();
    }
}
