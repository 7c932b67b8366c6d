package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.exact.WalkGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.bits.BitString;
import java.util.Optional;

/** Where the skip engine gets the chance of an improvement from. The setup alone decides it. */
public enum JumpMethod {
    /** The graph of all walks. */
    ENUMERATION,
    /** The symmetry of a bit string's positions. */
    SYMMETRY,
    /** A list of the best solutions; a run walks until that reaches its ŝ. */
    SHORTLIST;

    /** Weights up to 10^150 apart can be multiplied by any chance that matters without leaving a double's range. */
    private static final double LN_WIDEST_SPREAD = 345;

    /** Empty if there is none. Release 1 knew only the enumeration, which therefore stays wherever it could run. */
    public static Optional<JumpMethod> of(Setup setup) {
        boolean released = setup.algorithm().has(Trait.AS_PRINTED) && enumerable(setup);
        if (!released && !setup.localSearch()) {
            if (setup.instance() instanceof BitString) {
                return Optional.of(SYMMETRY);
            }
            if (setup.lnSpread() <= LN_WIDEST_SPREAD && listable(setup.instance())) {
                return Optional.of(SHORTLIST);
            }
        }
        return enumerable(setup) ? Optional.of(ENUMERATION) : Optional.empty();
    }

    /** Why a setup has none. */
    public static String whyNone(Setup setup) {
        if (!listable(setup.instance()) && !(setup.instance() instanceof BitString)) {
            return "the problem has too many solutions to list even its best (the limit is 24 cities, 12 facilities,"
                    + " 200 items, 2500 vertices, or a user's problem that can be searched in full)";
        }
        return (setup.localSearch()
                        ? "local search can turn any solution into a better one than the best so far"
                        : "the weights of the trails are more than 1e150 apart")
                + ", so all solutions must be enumerated, and there are too many (the limit is about 10 cities,"
                + " 20 bits, 9 facilities or 20 items)";
    }

    private static boolean enumerable(Setup setup) {
        return WalkGraph.of(setup, true).isPresent();
    }

    private static boolean listable(Instance instance) {
        return instance.components() <= BestSolutionLister.MOST_COMPONENTS
                && instance.boundedSearch().isPresent();
    }
}
