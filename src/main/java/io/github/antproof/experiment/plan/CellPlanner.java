package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Verdict;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.engine.probes.Probes;
import io.github.antproof.engine.simulate.Engines;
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

    private static final List<Double> USUAL_QUANTILES = List.of(0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);
    private static final List<String> WORDS = List.of("title", "question", "lead", "compare");

    private final UserCode code;
    private final Set<String> stored;

    CellPlanner(UserCode code, Set<String> stored) {
        this.code = code;
        this.stored = stored;
    }

    /** Checks all that needs no problem, so that a slip is reported before any instance is solved. */
    static void precheck(Combination keys) {
        checkpoints(keys);
        namedClaims(keys);
        expected(keys);
    }

    PlannedCell plan(int number, Combination keys, Family family, Setup setup) {
        long iterations = keys.whole("iterations", USUAL_ITERATIONS);
        boolean toHorizon = keys.text("stop", "").equals("horizon");
        EngineKind engine = engine(keys, setup, iterations, toHorizon);
        PlannedCell.Written written = written(keys, family);
        PlannedCell.Asked asked = new PlannedCell.Asked(
                checkpoints(keys),
                keys.real("confidence", USUAL_CONFIDENCE),
                keys.list("quantiles", Double.class).orElse(USUAL_QUANTILES),
                keys.flag("best_so_far"),
                claims(keys, setup, engine),
                expected(keys));
        CellKeys hashes = CellKeys.of(
                written.seed(), family.name(), setup, PlannedCell.usesUserCode(setup) ? code.fingerprint() : "");
        Cell.Depth depth = depth(asked.claims(), setup);
        Cell cell =
                new Cell(setup, hashes.stream(), iterations, toHorizon, depth, engine, Probes.at(depth, probes(asked)));
        Optional<PlannedCell.ExactRequest> exact = Optional.empty();
        if (engine == EngineKind.EXACT || keys.flag("exact")) {
            require(EngineKind.EXACT, keys, "exact", setup);
            List<Long> times = Stream.concat(asked.checkpoints().stream(), Stream.of(iterations))
                    .distinct()
                    .toList();
            long states = keys.whole("max_states", ExactEngine.USUAL_STATES);
            exact = Optional.of(new PlannedCell.ExactRequest(hashes.curve(cell, times, states), times, states));
        }
        long runs = engine == EngineKind.EXACT ? 0 : keys.whole("runs", USUAL_RUNS);
        return new PlannedCell(
                number,
                written,
                cell,
                runs,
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
        return asked.claims().stream().flatMap(claim -> claim.probes().stream()).toList();
    }

    private static Cell.Depth depth(List<Claim> claims, Setup setup) {
        // Where nothing enforces the floor, only the trails show whether Theorem 1 applies.
        Cell.Depth least = claims.isEmpty() || !setup.algorithm().has(Trait.FLOOR_IS_START)
                ? Cell.Depth.SEARCH
                : Cell.Depth.TRAILS;
        return claims.stream().map(Claim::depth).reduce(least, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    private static EngineKind engine(Combination keys, Setup setup, long iterations, boolean toHorizon) {
        String name = keys.text("engine", "auto");
        if (name.equals("auto")) {
            return keys.at("problem", () -> Engines.auto(setup, iterations, toHorizon));
        }
        return require(EngineKind.valueOf(name.toUpperCase(Locale.ROOT)), keys, "engine", setup);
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
