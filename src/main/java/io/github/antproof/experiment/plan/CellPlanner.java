package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Verdict;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.exact.ExactEngine;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlTable;

/** Decides what is measured in a cell, and by which engine. */
final class CellPlanner {
    private static final long USUAL_RUNS = 1000;
    private static final long USUAL_ITERATIONS = 1000;
    private static final double USUAL_CONFIDENCE = 0.99;
    private static final int CHECKPOINTS_PER_DECADE = 20;
    private static final List<Claim> CLAIMS = Claim.all();

    private CellPlanner() {}

    /** Checks all that needs no problem, so that a slip is reported before any instance is solved. */
    static void precheck(Combination keys) {
        checkpoints(keys);
        namedClaims(keys);
        expected(keys);
    }

    static PlannedCell plan(int number, Combination keys, Family family, Setup setup, UserCode code) {
        long iterations = keys.whole("iterations", USUAL_ITERATIONS);
        boolean toHorizon = keys.text("stop", "").equals("horizon");
        EngineKind engine = engine(keys, setup, iterations, toHorizon);
        List<Claim> claims = claims(keys, setup, engine);
        long seed = keys.whole("seed", 1);
        String behaviour = CellKeys.behaviour(seed, family.name(), setup);
        Cell cell = new Cell(setup, CellKeys.streamKey(behaviour), iterations, toHorizon, depth(claims, setup), engine);
        boolean builtIn =
                Family.ALL.contains(family) && !setup.instance().kind().equals("user");
        String codeUsed = builtIn ? "" : code.fingerprint();
        List<Long> checkpoints = checkpoints(keys);
        Optional<PlannedCell.ExactRequest> exact = Optional.empty();
        if (engine == EngineKind.EXACT || keys.flag("exact")) {
            require(EngineKind.EXACT, keys, "exact", setup);
            List<Long> times = Stream.concat(checkpoints.stream(), Stream.of(iterations))
                    .distinct()
                    .toList();
            long states = keys.whole("max_states", ExactEngine.USUAL_STATES);
            exact = Optional.of(new PlannedCell.ExactRequest(
                    CellKeys.curveKey(behaviour, codeUsed, cell, times, states), times, states));
        }
        Study study = keys.study();
        return new PlannedCell(
                number,
                study.name(),
                keys.label(),
                keys.text("compare", study.name()),
                new PlannedCell.Written(
                        study.place(),
                        keys.text("problem", ""),
                        family.name(),
                        keys.text("initial", "random"),
                        keys.route(),
                        seed),
                cell,
                engine == EngineKind.EXACT ? 0 : keys.whole("runs", USUAL_RUNS),
                checkpoints,
                keys.real("confidence", USUAL_CONFIDENCE),
                claims,
                expected(keys),
                CellKeys.runsKey(behaviour, codeUsed, cell),
                exact);
    }

    private static Cell.Depth depth(List<Claim> claims, Setup setup) {
        // Whether Theorem 1 applies to ACS is seen on its trails.
        Cell.Depth least =
                claims.isEmpty() || setup.algorithm().choice().isEmpty() ? Cell.Depth.SEARCH : Cell.Depth.TRAILS;
        return claims.stream().map(Claim::depth).reduce(least, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    private static EngineKind engine(Combination keys, Setup setup, long iterations, boolean toHorizon) {
        String name = keys.text("engine", "auto");
        if (name.equals("auto")) {
            return keys.at("problem", () -> EngineKind.auto(setup, iterations, toHorizon));
        }
        return require(EngineKind.valueOf(name.toUpperCase(Locale.ROOT)), keys, "engine", setup);
    }

    private static EngineKind require(EngineKind engine, Combination keys, String key, Setup setup) {
        Optional<String> objection = keys.at("problem", () -> engine.objection(setup));
        if (objection.isPresent()) {
            throw keys.error(
                    key,
                    "the " + engine.key() + " engine cannot run study \""
                            + Names.clip(keys.study().name()) + "\": " + objection.get());
        }
        return engine;
    }

    private static List<Long> checkpoints(Combination keys) {
        long iterations = keys.whole("iterations", USUAL_ITERATIONS);
        Optional<List<Long>> written = keys.list("checkpoints", Long.class);
        TreeSet<Long> times = new TreeSet<>(written.orElse(List.of(iterations)));
        if (times.isEmpty()) {
            throw keys.error("checkpoints", "checkpoints is empty; leave it out for the usual ones");
        }
        if (times.last() > iterations) {
            throw keys.error("checkpoints", "checkpoint " + times.last() + " lies beyond iterations = " + iterations);
        }
        for (int step = 0; written.isEmpty(); step++) {
            long t = BigDecimal.valueOf(Math.round(
                            100 * StrictMath.pow(10, step % CHECKPOINTS_PER_DECADE / (double) CHECKPOINTS_PER_DECADE)))
                    .scaleByPowerOfTen(step / CHECKPOINTS_PER_DECADE - 2)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValue();
            if (t >= iterations) {
                break;
            }
            times.add(t);
        }
        return List.copyOf(times);
    }

    private static List<Claim> claims(Combination keys, Setup setup, EngineKind engine) {
        Optional<Set<String>> named = namedClaims(keys);
        Set<String> expected = expected(keys).keySet();
        return CLAIMS.stream()
                .filter(claim -> expected.contains(claim.name())
                        || named.map(names -> names.contains(claim.name()))
                                .orElse(claim.concerns(setup)
                                        && (engine != EngineKind.EXACT || claim.depth() == Cell.Depth.SEARCH)))
                .toList();
    }

    private static Optional<Set<String>> namedClaims(Combination keys) {
        return keys.list("claims", String.class)
                .map(names -> names.stream()
                        .map(name -> claimName(keys, "claims", name))
                        .collect(Collectors.toSet()));
    }

    private static String claimName(Combination keys, String key, String written) {
        List<String> known = CLAIMS.stream().map(Claim::name).toList();
        if (!known.contains(Names.fold(written))) {
            throw keys.error(key, Names.unknown("claim", written, known));
        }
        return Names.fold(written);
    }

    private static Map<String, Verdict> expected(Combination keys) {
        Map<String, Verdict> expected = new HashMap<>();
        keys.get("expect", TomlTable.class)
                .ifPresent(table -> table.entrySet().forEach(entry -> {
                    String word = Names.fold(entry.getValue().toString());
                    Verdict verdict = Arrays.stream(Verdict.values())
                            .filter(candidate -> candidate.key().equals(word))
                            .findFirst()
                            .orElseThrow(() -> keys.error(
                                    "expect",
                                    "the verdict expected of " + Names.clip(entry.getKey())
                                            + " must be \"holds\", \"violated\" or \"inconclusive\""));
                    expected.put(claimName(keys, "expect", entry.getKey()), verdict);
                }));
        return expected;
    }
}
