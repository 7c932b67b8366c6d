package io.github.antproof.experiment.falsify;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Finding;
import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.experiment.tables.TableColumns;
import io.github.antproof.problem.common.Hashes;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of a search, and an experiment file for each counterexample. */
public final class SearchFiles {
    private static final int SLACK_DIGITS = 4;

    private SearchFiles() {}

    /** The name, without extension, of a claim's counterexample and of the results folder beside it. */
    public static String stem(Claim claim) {
        return "counterexample-" + claim.name();
    }

    /** The keys of a cell in a line, such as {@code problem=trap:3 rho=0.5}. */
    public static String label(Attempt attempt) {
        return attempt.keys().entrySet().stream()
                .filter(key -> !key.getKey().equals("per_decade"))
                .map(key -> key.getKey() + "=" + shown(key.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static String shown(Object value) {
        return value instanceof Number
                ? SearchSpace.literal(value)
                : value.toString().replace(" * ", "*");
    }

    public static void write(SearchSpace space, Search.Result result, Path folder) throws IOException {
        Files.createDirectories(folder);
        writeAttacks(result.attacks(), folder);
        writeSlack(result.attacks(), folder);
        for (Attack attack : result.attacks()) {
            if (attack.counterexample().isPresent()) {
                writeCounterexample(space, attack.counterexample().get(), folder);
            }
        }
    }

    private static void writeAttacks(List<Attack> attacks, Path folder) throws IOException {
        Function<Attack, Optional<Attempt>> shown =
                attack -> attack.counterexample().or(attack::tightest);
        Function<Attack, Optional<Finding>> finding =
                attack -> shown.apply(attack).map(attempt -> attempt.judgement().finding());
        TableColumns.<Attack>named("attacks")
                .text("claim", attack -> attack.claim().name())
                .flag("broken", attack -> attack.counterexample().isPresent())
                .whole("trials", attack -> attack.attempts().size())
                .whole(
                        "applied",
                        attack -> attack.attempts().stream()
                                .filter(attempt -> attempt.judgement().applies())
                                .count())
                .whole("could_fail", SearchFiles::couldFail)
                .raw(
                        "slack",
                        attack -> shown.apply(attack).map(SearchFiles::slack).orElse(""))
                .raw(
                        "bound",
                        attack -> finding.apply(attack)
                                .map(found -> found.bound().text())
                                .orElse(""))
                .raw(
                        "observed",
                        attack -> finding.apply(attack)
                                .map(found -> found.observed().text())
                                .orElse(""))
                .text(
                        "keys",
                        attack -> shown.apply(attack).map(SearchFiles::label).orElse(""))
                .write(attacks, folder);
    }

    /** In how many trials the claim applied and could have failed. */
    public static long couldFail(Attack attack) {
        return attack.attempts().stream()
                .filter(attempt -> attempt.judgement().applies()
                        && attempt.judgement().finding().couldFail())
                .count();
    }

    /** A row for each trial, with a column for each key and for each claim's slack. */
    private static void writeSlack(List<Attack> attacks, Path folder) throws IOException {
        Map<Long, Attempt> trials = new TreeMap<>();
        // A cell that was tried again shows its first sample, unless no other claim was judged on that.
        attacks.forEach(attack -> attack.attempts()
                .forEach(attempt -> trials.merge(
                        attempt.trial(), attempt, (one, other) -> one.runs() <= other.runs() ? one : other)));
        TableColumns<Attempt> table = TableColumns.<Attempt>named("slack").whole("trial", Attempt::trial);
        trials.values().stream()
                .flatMap(attempt -> attempt.keys().keySet().stream())
                .distinct()
                .forEach(key -> {
                    Function<Attempt, String> field =
                            attempt -> Optional.ofNullable(attempt.keys().get(key))
                                    .map(SearchFiles::shown)
                                    .orElse("");
                    if (trials.values().stream()
                            .allMatch(attempt -> attempt.keys().getOrDefault(key, 0) instanceof Number)) {
                        table.raw(key, field);
                    } else {
                        table.text(key, field);
                    }
                });
        for (Attack attack : attacks) {
            Map<Long, String> slacks =
                    attack.attempts().stream().collect(Collectors.toMap(Attempt::trial, SearchFiles::slack));
            table.raw("slack_" + attack.claim().name(), attempt -> slacks.getOrDefault(attempt.trial(), ""));
        }
        table.write(List.copyOf(trials.values()), folder);
    }

    /** Rounded for reading, with rounding error shown as the 0 that it stands for; empty if there is none. */
    public static String slack(Attempt attempt) {
        double slack = attempt.slack().orElse(Double.NaN);
        return !Double.isFinite(slack)
                ? ""
                : Math.abs(slack) < 1e-7 && !attempt.fails() ? "0" : Numbers.rounded(Numbers.text(slack), SLACK_DIGITS);
    }

    private static void writeCounterexample(SearchSpace space, Attempt attempt, Path folder) throws IOException {
        Claim claim = attempt.judgement().claim();
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("lead", "claims"));
        keys.putAll(attempt.keys());
        for (String key : List.of("problem", "optimum")) {
            String name = String.valueOf(keys.get(key));
            Optional<byte[]> content = space.file(name);
            if (content.isPresent()) {
                // Named by its content, so that two files of one name do not replace each other.
                String copy = "problems/" + Hashes.of(content.get()).substring(0, 8) + "-"
                        + name.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[*?\\[\\]{}]", "_");
                Files.createDirectories(folder.resolve("problems"));
                Files.write(folder.resolve(copy), content.get());
                keys.put(key, copy);
            }
        }
        Files.writeString(
                folder.resolve(stem(claim) + ".toml"),
                "# A counterexample to " + claim.name() + ", found and shrunk by `antproof falsify`.\n" + "expect = { "
                        + SearchSpace.literal(claim.name()) + " = \"violated\" }\n"
                        + SearchSpace.toml(keys, List.of(claim)));
    }
}
