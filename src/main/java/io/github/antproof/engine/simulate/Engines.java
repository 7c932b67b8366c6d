package io.github.antproof.engine.simulate;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.exact.Outcomes;
import io.github.antproof.engine.exact.WalkGraph;
import io.github.antproof.engine.skip.JumpMethod;
import io.github.antproof.engine.skip.SkipReach;
import java.util.Optional;

/** Which engines a setup allows, and which of them {@code auto} takes. */
public final class Engines {
    /** Below this many settling times there is little to jump over. */
    private static final double SETTLINGS_TO_PAY = 4;
    /** From this horizon on, even the largest solution space is cheaper to enumerate than to wait for. */
    private static final long LONG_HORIZON = 1_000_000;

    private static final long UNWALKABLE_HORIZON = 1_000_000_000;
    private static final double HOURS_OF_ANTS = 1e10;

    private Engines() {}

    /** The cheaper of simulate and skip. It depends on the cell alone, never on the machine or the number of runs. */
    public static EngineKind auto(Setup setup, long iterations, boolean toHorizon) {
        if (iterations <= LONG_HORIZON) {
            return autoInRelease1(setup, iterations, toHorizon);
        }
        boolean pays = leavesRoomToJump(setup, iterations, toHorizon)
                && objection(EngineKind.SKIP, setup).isEmpty()
                && setup.algorithm().globalBestFrom().orElseThrow() < iterations;
        return pays ? EngineKind.SKIP : EngineKind.SIMULATE;
    }

    /** Whether skip takes every run to 10^18 iterations in reasonable time. */
    public static boolean followsToTheEnd(Setup setup) {
        return objection(EngineKind.SKIP, setup).isEmpty() && SkipReach.toTheEnd(setup);
    }

    /** What {@code auto} took in release 1, and so the engine of the runs that it stored. */
    public static EngineKind autoInRelease1(Setup setup, long iterations, boolean toHorizon) {
        boolean pays = leavesRoomToJump(setup, iterations, toHorizon)
                && setup.algorithm().has(Trait.AS_PRINTED)
                && whyNotSettle(setup).isEmpty()
                && WalkGraph.of(setup, iterations >= LONG_HORIZON).isPresent();
        return pays ? EngineKind.SKIP : EngineKind.SIMULATE;
    }

    private static boolean leavesRoomToJump(Setup setup, long iterations, boolean toHorizon) {
        return iterations >= SETTLINGS_TO_PAY * Settling.of(setup).iterations()
                && (!toHorizon || iterations > UNWALKABLE_HORIZON);
    }

    /** Why the engine cannot run the setup; empty if it can. */
    public static Optional<String> objection(EngineKind engine, Setup setup) {
        return switch (engine) {
            case SIMULATE -> Optional.empty();
            case SKIP ->
                whyNotSettle(setup)
                        .or(() -> JumpMethod.of(setup).isPresent()
                                ? Optional.empty()
                                : Optional.of(JumpMethod.whyNone(setup)));
            case EXACT -> whyNotExact(setup);
        };
    }

    /** Why the cell's runs may have to walk for hours each, as far as that is known before any is made. */
    public static Optional<String> whyLongWalk(Cell cell) {
        Setup setup = cell.setup();
        boolean skips = cell.engine() == EngineKind.SKIP;
        long walked = skips
                ? Math.min(cell.iterations(), setup.algorithm().globalBestFrom().orElseThrow())
                : cell.iterations();
        if (cell.engine() == EngineKind.EXACT || (double) walked * setup.ants() < HOURS_OF_ANTS) {
            return Optional.empty();
        }
        String why = skips
                ? "skip can jump only from global_best_from on"
                : objection(EngineKind.SKIP, setup)
                        .map(objection -> "skip cannot run the cell: " + objection)
                        .orElse("the engine is simulate; engine = \"skip\" can jump over the waits");
        return Optional.of("a run may have to walk " + walked + " iterations, because " + why);
    }

    private static Optional<String> whyNotSettle(Setup setup) {
        if (!setup.algorithm().has(Trait.MEMORYLESS)
                || setup.algorithm().globalBestFrom().isEmpty()) {
            return Optional.of("only under algorithm = \"gb\", or \"mmas\" with global_best_from and no restarts, do"
                    + " the trails settle between improvements");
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
