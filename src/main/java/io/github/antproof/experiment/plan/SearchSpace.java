package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.user.UserClaim;
import io.github.antproof.format.BuiltIns;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** An experiment file read as a space of cells, in which a list gives choices, and a range any value within it. */
public final class SearchSpace {
    private static final String SHIPPED = "spaces/small.toml";
    private static final String TRIAL = "trial";

    /** Keys that say nothing of a cell's runs, or that the search sets itself. */
    private static final Set<String> NO_DIMENSION = Set.of(
            "name", "seed", "claims", "expect", "title", "question", "lead", "compare", "best_so_far", "quantiles");

    /**
     * The cells of one study.
     *
     * @param choices for each key its values, as {@link KeyRange}s or as {@link #toml} takes them
     * @param claims those that the study checks
     * @param shippedAlgorithms whether the shipped space, and not the user, chose algorithms other than the default
     */
    public record Region(Map<String, List<Object>> choices, List<Claim> claims, boolean shippedAlgorithms) {
        /** A user's claim is of the paper's algorithm unless they name another, and cannot say so in {@code given}. */
        public boolean admits(Claim claim) {
            return !shippedAlgorithms || claim.origin() != Claim.Origin.USER;
        }
    }

    private final ExperimentSource source;
    private final UserCode code;
    private final List<Study> studies;
    private final Problems files;

    private SearchSpace(ExperimentSource source, UserCode code, Consumer<String> warnings) {
        this.source = source;
        this.code = code;
        files = new Problems(source, code, warnings);
        try (InputStream in = Objects.requireNonNull(
                SearchSpace.class.getResourceAsStream("/io/github/antproof/experiments/" + SHIPPED))) {
            String shipped = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            studies = ExperimentFile.readOver(new ExperimentSource(SHIPPED, shipped, Map.of(), source.files()), source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The space of a file's studies, or the shipped one if it names no problem. */
    public static SearchSpace of(ExperimentSource source, UserCode code, Consumer<String> warnings) {
        return new SearchSpace(source, code, warnings);
    }

    /** A claim from the command line. */
    public static Claim claim(String name, String check, Optional<String> given) {
        return new UserClaim(
                name,
                flag("--check", check, ClaimTable::statement),
                given.map(text -> flag("--given", text, ClaimTable::condition)));
    }

    private static <T> T flag(String flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw new BadInputException(flag + " \"" + Names.clip(text) + "\": " + e.getMessage(), e);
        }
    }

    public String name() {
        return source.name();
    }

    /** The built-in or the file's own claim of this name. */
    public Claim claim(String name) {
        List<Claim> known = studies.get(0).claims();
        return known.stream()
                .filter(claim -> claim.name().equals(Names.fold(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--claim: "
                        + Names.unknown(
                                "claim", name, known.stream().map(Claim::name).toList())));
    }

    /** All the randomness of a search follows from this. */
    public long seed() {
        Setting seed = studies.get(0).settings().get("seed");
        return seed == null ? 1 : (Long) seed.values().get(0);
    }

    public List<Region> regions() {
        List<Region> regions = new ArrayList<>();
        for (Study study : studies) {
            int problems = study.paired().isEmpty()
                    ? 1
                    : Objects.requireNonNull(study.settings().get("problem"))
                            .values()
                            .size();
            for (int problem = 0; problem < problems; problem++) {
                Map<String, List<Object>> choices = new LinkedHashMap<>();
                for (Setting setting : study.settings().values()) {
                    boolean paired = study.paired().contains(setting.key())
                            || (problems > 1 && setting.key().equals("problem"));
                    choices.put(setting.key(), paired ? List.of(setting.values().get(problem)) : setting.values());
                }
                choices.keySet().removeAll(NO_DIMENSION);
                Setting algorithm = study.settings().get("algorithm");
                regions.add(new Region(
                        choices,
                        claimsOf(study),
                        algorithm != null && algorithm.place().startsWith(SHIPPED)));
            }
        }
        return regions;
    }

    /** A file that has claims and no study asks about those claims alone. */
    private List<Claim> claimsOf(Study study) {
        Setting named = study.settings().get("claims");
        Optional<Set<String>> names = ClaimChoice.namedClaims(new Combination(
                study,
                named == null ? Map.of() : Map.of("claims", named.values().get(0))));
        boolean ownAlone =
                study.place().startsWith(SHIPPED) && study.claims().stream().anyMatch(UserClaim.class::isInstance);
        return study.claims().stream()
                .filter(claim ->
                        names.map(all -> all.contains(claim.name())).orElse(!ownAlone || claim instanceof UserClaim))
                .toList();
    }

    /** The keys for which the cell's algorithm has a use. */
    public Map<String, Object> used(Map<String, Object> keys) {
        Combination cell = new Combination(studies.get(0), keys);
        Setups.family(cell, code);
        return cell.used();
    }

    /** The experiment file of one cell. */
    public static String toml(Map<String, Object> keys, List<Claim> claims) {
        StringBuilder toml = new StringBuilder();
        keys.forEach((key, value) ->
                toml.append(key).append(" = ").append(literal(value)).append('\n'));
        toml.append("claims = ")
                .append(literal(claims.stream().map(Claim::name).toList()))
                .append('\n');
        for (Claim claim : claims) {
            if (claim instanceof UserClaim own) {
                toml.append("\n[[claim]]\nname = ")
                        .append(literal(own.name()))
                        .append("\ncheck = ")
                        .append(literal(own.formula()))
                        .append('\n');
                own.given()
                        .ifPresent(given ->
                                toml.append("given = ").append(literal(given)).append('\n'));
            }
        }
        return toml.toString();
    }

    /** A value as TOML. */
    public static String literal(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(SearchSpace::literal).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Number || value instanceof Boolean
                ? Names.show(value)
                : "\"" + Toml.tomlEscape(value.toString()).toString().replace("\\'", "'") + "\"";
    }

    /**
     * Plans one cell, from the very text that {@link #toml} gives. Any thread may call it.
     *
     * @throws BadInputException with the cause alone, if these keys do not go together
     */
    public PlannedCell plan(Map<String, Object> keys, List<Claim> claims) {
        ExperimentSource trial = new ExperimentSource(TRIAL, toml(keys, claims), Map.of(), source.files());
        CellPlanner planner = new CellPlanner(code, Set.of());
        try {
            if (BuiltIns.isBuiltIn(String.valueOf(keys.get("problem")))) {
                return Plan.of(trial, planner, new Problems(trial, code, warning -> {}), warning -> {})
                        .cell(1);
            }
            // A file is read and solved once for the whole search.
            synchronized (files) {
                return Plan.of(trial, planner, files, warning -> {}).cell(1);
            }
        } catch (BadInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("^" + TRIAL + ":\\d+: ", ""), e);
        }
    }

    /** The content of a file that some cell has read, by the name that the cell gives it. */
    public Optional<byte[]> file(String name) {
        synchronized (files) {
            return Optional.ofNullable(files.files().get(name));
        }
    }
}
