package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.engine.probes.BestSoFarProbe;
import io.github.antproof.engine.probes.Probes;
import io.github.antproof.engine.simulate.Engines;
import io.github.antproof.problem.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides what is measured in a cell, and by which engine. */
final class CellPlanner {
    private static final long USUAL_RUNS = 1000;
    private static final long USUAL_ITERATIONS = 1000;
    private static final double USUAL_CONFIDENCE = 0.99;
    private static final long STANDALONE_RUNS = 200;
    private static final long STANDALONE_ITERATIONS = 5000;

    private static final List<Double> USUAL_QUANTILES = List.of(0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);
    private static final List<String> WORDS = List.of("title", "question", "lead", "compare");

    private final UserCode code;
    private final Set<String> stored;

    CellPlanner(UserCode code, Set<String> stored) {
        this.code = code;
        this.stored = stored;
    }

    UserCode code() {
        return code;
    }

    /** Checks all that needs no problem, so that a slip is reported before any instance is solved. */
    static void precheck(Combination keys) {
        if (keys.used().get("iterations") instanceof Long iterations) {
            Checkpoints.of(keys.withoutFormulas(), iterations);
        }
        ClaimChoice.precheck(keys);
    }

    /** How long a cell's runs are, how many, and which engine makes them. */
    private record Extent(long iterations, long runs, EngineKind engine) {}

    /** What a key leaves open is decided as release 1 did it, if that finds runs in the folder and today's way does not. */
    PlannedCell plan(int number, Combination keys, Family family, Setup setup) {
        PlannedCell today = plan(number, keys, family, setup, extent(keys, setup));
        if (stored.isEmpty() || stored.contains(today.runsKey())) {
            return today;
        }
        PlannedCell former;
        try {
            former = plan(number, keys, family, setup, extentInRelease1(keys, setup));
        } catch (BadInputException e) {
            // Release 1 refused this cell, so it stored no run of it.
            return today;
        }
        return stored.contains(former.runsKey()) ? former : today;
    }

    /** A problem that is run by itself is followed until every run has found its optimum, where that can be done. */
    private static Extent extent(Combination keys, Setup setup) {
        boolean toTheEnd = keys.study().standalone()
                && !keys.has("iterations")
                && !keys.flag("exact")
                && !toHorizon(keys)
                && Set.of("auto", "skip").contains(keys.text("engine", "auto"))
                && keys.at("problem", () -> Engines.followsToTheEnd(setup));
        if (toTheEnd) {
            return new Extent(Key.MOST_ITERATIONS, keys.whole("runs", USUAL_RUNS), EngineKind.SKIP);
        }
        return extent(keys, setup, () -> Engines.auto(setup, iterations(keys), toHorizon(keys)));
    }

    private static Extent extentInRelease1(Combination keys, Setup setup) {
        return extent(keys, setup, () -> Engines.autoInRelease1(setup, iterations(keys), toHorizon(keys)));
    }

    private static Extent extent(Combination keys, Setup setup, Supplier<EngineKind> auto) {
        String name = keys.text("engine", "auto");
        EngineKind engine = name.equals("auto")
                ? keys.at("problem", auto)
                : require(EngineKind.valueOf(name.toUpperCase(Locale.ROOT)), keys, "engine", setup);
        long runs = keys.whole("runs", keys.study().standalone() ? STANDALONE_RUNS : USUAL_RUNS);
        return new Extent(iterations(keys), engine == EngineKind.EXACT ? 0 : runs, engine);
    }

    private static long iterations(Combination keys) {
        return keys.whole("iterations", keys.study().standalone() ? STANDALONE_ITERATIONS : USUAL_ITERATIONS);
    }

    private static boolean toHorizon(Combination keys) {
        return keys.text("stop", "").equals("horizon");
    }

    private PlannedCell plan(int number, Combination keys, Family family, Setup setup, Extent extent) {
        long iterations = extent.iterations;
        EngineKind engine = extent.engine;
        PlannedCell.Written written = written(keys, family);
        PlannedCell.Asked asked = new PlannedCell.Asked(
                Checkpoints.of(keys, iterations),
                keys.real("confidence", USUAL_CONFIDENCE),
                keys.list("quantiles", Double.class).orElse(USUAL_QUANTILES),
                keys.flag("best_so_far"),
                ClaimChoice.claims(keys, setup, engine),
                ClaimChoice.expected(keys));
        CellKeys hashes = CellKeys.of(
                written.seed(), family.name(), setup, PlannedCell.usesUserCode(setup) ? code.fingerprint() : "");
        hashes = keys.get("tau_max", Double.class).map(hashes::capped).orElse(hashes);
        Cell.Depth depth = depth(asked.claims(), setup);
        Cell cell = new Cell(
                setup, hashes.stream(), iterations, toHorizon(keys), depth, engine, Probes.at(depth, probes(asked)));
        Optional<PlannedCell.ExactRequest> exact = Optional.empty();
        if (engine == EngineKind.EXACT || keys.flag("exact")) {
            require(EngineKind.EXACT, keys, "exact", setup);
            List<Long> times = Stream.concat(asked.checkpoints().stream(), Stream.of(iterations))
                    .distinct()
                    .toList();
            long states = keys.whole("max_states", ExactEngine.USUAL_STATES);
            exact = Optional.of(new PlannedCell.ExactRequest(hashes.curve(cell, times, states), times, states));
        }

        return new PlannedCell(
                number,
                written,
                cell,
                extent.runs,
                asked,
                new PlannedCell.Filing(hashes.runs(cell), hashes.retired(cell), exact));
    }

    private static PlannedCell.Written written(Combination keys, Family family) {
        Map<String, String> words = new HashMap<>();
        WORDS.forEach(key -> keys.get(key, String.class).ifPresent(text -> words.put(key, text)));
        return new PlannedCell.Written(
                keys.study().place(),
                keys.study().name(),
                keys.settings(),
                words,
                keys.text("problem", ""),
                family,
                keys.text("initial", "random"),
                keys.route(),
                keys.whole("seed", 1));
    }

    private static List<ProbeKind> probes(PlannedCell.Asked asked) {
        return Stream.concat(
                        asked.claims().stream().flatMap(claim -> claim.probes().stream()),
                        Stream.of(BestSoFarProbe.KIND).filter(any -> asked.bestSoFar()))
                .toList();
    }

    private static Cell.Depth depth(List<Claim> claims, Setup setup) {
        // Where nothing enforces the floor, only the trails show whether Theorem 1 applies.
        Cell.Depth least = claims.isEmpty() || !setup.algorithm().has(Trait.FLOOR_IS_START)
                ? Cell.Depth.SEARCH
                : Cell.Depth.TRAILS;
        return claims.stream().map(Claim::depth).reduce(least, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    private static EngineKind require(EngineKind engine, Combination keys, String key, Setup setup) {
        Optional<String> objection = keys.at("problem", () -> Engines.objection(engine, setup));
        if (objection.isPresent()) {
            throw keys.error(
                    key,
                    "the " + engine.key() + " engine cannot run study \""
                            + Names.clip(keys.study().name()) + "\": " + objection.get());
        }
        return engine;
    }
}
