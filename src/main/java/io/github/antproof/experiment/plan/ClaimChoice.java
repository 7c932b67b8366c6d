package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Verdict;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.EngineKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tomlj.TomlTable;

/** The claims that a cell checks, and the verdicts that it expects. */
final class ClaimChoice {
    private ClaimChoice() {}

    static void precheck(Combination keys) {
        namedClaims(keys);
        expected(keys);
    }

    static List<Claim> claims(Combination keys, Setup setup, EngineKind engine) {
        Optional<Set<String>> named = namedClaims(keys);
        Set<String> expected = expected(keys).keySet();
        return keys.study().claims().stream()
                .filter(claim -> expected.contains(claim.name())
                        || named.map(names -> names.contains(claim.name()))
                                .orElse(claim.concerns(setup) && (engine != EngineKind.EXACT || !claim.needsRuns())))
                .toList();
    }

    static Optional<Set<String>> namedClaims(Combination keys) {
        return keys.list("claims", String.class)
                .map(names -> names.stream()
                        .map(name -> claimName(keys, "claims", name))
                        .collect(Collectors.toSet()));
    }

    private static String claimName(Combination keys, String key, String written) {
        List<String> known = keys.study().claims().stream().map(Claim::name).toList();
        if (!known.contains(Names.fold(written))) {
            throw keys.error(key, Names.unknown("claim", written, known));
        }
        return Names.fold(written);
    }

    static Map<String, Verdict> expected(Combination keys) {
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
