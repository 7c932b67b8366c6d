package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Settling;
import java.util.Map;

/**
 * Where skip takes a thousand runs to their end within minutes. It is a rule of thumb from trials on built-in
 * instances: a run is slow when its trails settle slowly, or when it stalls at a solution too poor to be listed.
 */
public final class SkipReach {
    private static final double LONGEST_SETTLING = 2500;
    private static final long LATEST_GLOBAL_BEST = 10_000;
    private static final int MOST_BITS = 256;

    /** With trails less far apart the ants search almost blindly, and with trails further apart they hardly search. */
    private static final double LEAST_CONTRAST = 50;

    private static final double MOST_CONTRAST = 1001;
    private static final double MOST_BETA = 2;

    /** The largest sizes of a kind of problem: with any weights, and with trails that steer the ants well. */
    private record Sizes(int always, int steered) {}

    private static final Map<String, Sizes> SIZES = Map.of(
            "tsp", new Sizes(14, 24),
            "atsp", new Sizes(13, 20),
            "qap", new Sizes(11, 12),
            "knapsack", new Sizes(25, 60),
            "user", new Sizes(Integer.MAX_VALUE, Integer.MAX_VALUE));

    private SkipReach() {}

    /** For a setup that skip can run. */
    public static boolean toTheEnd(Setup setup) {
        if (Settling.of(setup).iterations() > LONGEST_SETTLING
                || setup.algorithm().globalBestFrom().orElseThrow() > LATEST_GLOBAL_BEST) {
            return false;
        }
        int size = setup.instance().size();
        Sizes most = SIZES.getOrDefault(setup.instance().kind(), new Sizes(0, 0));
        return switch (JumpMethod.of(setup).orElseThrow()) {
            case ENUMERATION -> true;
            case SYMMETRY -> size <= MOST_BITS;
            case SHORTLIST -> size <= most.always || (size <= most.steered && steersWell(setup));
        };
    }

    private static boolean steersWell(Setup setup) {
        double contrast = StrictMath.exp(setup.alpha() * setup.lnRatio());
        return contrast >= LEAST_CONTRAST && contrast <= MOST_CONTRAST && setup.beta() <= MOST_BETA;
    }
}
