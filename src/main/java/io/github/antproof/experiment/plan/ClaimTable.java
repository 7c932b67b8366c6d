package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.user.MeasuredQuantity;
import io.github.antproof.claims.user.UserClaim;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.theory.formula.Condition;
import io.github.antproof.theory.formula.Formula;
import io.github.antproof.theory.formula.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads one {@code [[claim]]} of an experiment file. */
final class ClaimTable {
    private static final List<String> KEYS = List.of("name", "check", "given");

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, String> places = new HashMap<>();

    private ClaimTable() {}

    static Claim read(
            TomlTable table, String place, Function<@Nullable TomlPosition, String> placeOf, List<Claim> taken) {
        ClaimTable claim = new ClaimTable();
        for (String written : table.keySet()) {
            String at = placeOf.apply(table.inputPositionOf(List.of(written)));
            if (!KEYS.contains(Names.fold(written))) {
                throw new BadInputException(at + ": " + Names.unknown("key of a claim", written, KEYS)
                        + (Key.ALL.containsKey(Names.fold(written))
                                ? "; defaults stand above the first [[claim]]"
                                : ""));
            }
            if (!(table.get(List.of(written)) instanceof String text) || text.isBlank()) {
                throw new BadInputException(at + ": a claim's " + written + " must be a string that is not empty");
            }
            claim.texts.put(Names.fold(written), text);
            claim.places.put(Names.fold(written), at);
        }
        String name = claim.parsed("name", text -> checkedName(text, taken))
                .orElseThrow(() -> new BadInputException(place + ": a claim needs a `name`"));
        Statement check = claim.parsed("check", ClaimTable::statement)
                .orElseThrow(() ->
                        new BadInputException(place + ": a claim needs a `check`, such as \"transition <= 1 / rho\""));
        return new UserClaim(name, check, claim.parsed("given", ClaimTable::condition));
    }

    static Statement statement(String text) {
        Formula.Vocabulary quantities = new Formula.Vocabulary(
                MeasuredQuantity.names(), (name, known) -> Names.unknown("quantity", name, known));
        return Statement.parse(
                text,
                quantities,
                quantity -> new Formula.Vocabulary(
                        MeasuredQuantity.named(quantity).vocabulary(),
                        (name, known) -> name.equals("t")
                                ? "only the formula of p_star may use `t`"
                                : Names.unknown("name", name, known)));
    }

    static Condition condition(String text) {
        return Condition.parse(text, KeyFormula.NAMES);
    }

    /** A name also names a file, so it keeps to what every system allows there. */
    private static String checkedName(String text, List<Claim> taken) {
        String name = Names.fold(text);
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,59}")) {
            throw new BadInputException("use up to 60 letters, digits, dots, hyphens and underscores");
        }
        if (taken.stream().anyMatch(other -> other.name().equals(name))) {
            throw new BadInputException("another claim has that name");
        }
        return name;
    }

    private <T> Optional<T> parsed(String key, Function<String, T> parser) {
        try {
            return Optional.ofNullable(texts.get(key)).map(parser);
        } catch (BadInputException e) {
            throw new BadInputException(
                    places.get(key) + ": " + key + " = \"" + Names.clip(String.valueOf(texts.get(key))) + "\": "
                            + e.getMessage(),
                    e);
        }
    }
}
