package io.github.antproof.engine.simulate;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.exact.Outcomes;
import io.github.antproof.engine.exact.WalkGraph;
import java.util.Optional;

/** Which engines a setup allows, and which of them {@code auto} takes. */
public final class Engines {
    /** Below this many settling times there is little to jump over. */
    private static final double SETTLINGS_TO_PAY = 4;
    /** From this horizon on, even the largest solution space is cheaper to enumerate than to wait for. */
    private static final long LONG_HORIZON = 1_000_000;

    private static final long UNWALKABLE_HORIZON = 1_000_000_000;

    private Engines() {}

    /** The cheaper of simulate and skip. It depends on the cell alone, never on the machine or the number of runs. */
    public static EngineKind auto(Setup setup, long iterations, boolean toHorizon) {
        return autoInRelease1(setup, iterations, toHorizon);
    }

    /** Whether skip takes every run to 10^18 iterations in reasonable time. */
    public static boolean followsToTheEnd(Setup setup) {
        return objection(EngineKind.SKIP, setup).isEmpty();
    }

    /** What {@code auto} took in release 1, and so the engine of the runs that it stored. */
    public static EngineKind autoInRelease1(Setup setup, long iterations, boolean toHorizon) {
        boolean pays = iterations >= SETTLINGS_TO_PAY * Settling.of(setup).iterations()
                && (!toHorizon || iterations > UNWALKABLE_HORIZON)
                && whyNotSkip(setup).isEmpty()
                && WalkGraph.of(setup, iterations >= LONG_HORIZON).isPresent();
        return pays ? EngineKind.SKIP : EngineKind.SIMULATE;
    }

    /** Why the engine cannot run the setup; empty if it can. */
    public static Optional<String> objection(EngineKind engine, Setup setup) {
        return switch (engine) {
            case SIMULATE -> Optional.empty();
            case SKIP -> whyNotSkip(setup).or(() -> whyNotEnumerable(setup));
            case EXACT -> whyNotExact(setup);
        };
    }

    private static Optional<String> whyNotSkip(Setup setup) {
        if (!setup.algorithm().has(Trait.AS_PRINTED)) {
            return Optional.of("only under algorithm = \"gb\" do the trails settle between improvements");
        }
        if (setup.replaceTies()) {
            return Optional.of("with replace = \"ties\" the trails need not settle between improvements");
        }
        if (setup.tauMin() == 0) {
            return Optional.of("without a floor the trails never settle");
        }
        return Settling.of(setup).withinReach()
                ? Optional.empty()
                : Optional.of("rho is so small that the trails take too long to settle");
    }

    private static Optional<String> whyNotExact(Setup setup) {
        if (!setup.algorithm().has(Trait.MEMORYLESS)) {
            return Optional.of("the trails and the best solution do not describe the state of acs, of restarts or of"
                    + " a user's rule");
        }
        return whyNotEnumerable(setup).or(() -> Outcomes.objection(setup));
    }

    private static Optional<String> whyNotEnumerable(Setup setup) {
        return WalkGraph.of(setup, true).isPresent()
                ? Optional.empty()
                : Optional.of("the problem has too many solutions to enumerate (the limit is about 10 cities, 20 bits,"
                        + " 9 facilities or 20 items)");
    }
}
