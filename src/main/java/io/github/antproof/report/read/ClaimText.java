package io.github.antproof.report.read;

import io.github.antproof.claims.Claim;
import io.github.antproof.report.text.Symbols;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a claim says, and who says so.
 *
 * @param refines the printed claim that a sharp or corrected one belongs to; else empty
 * @param statement in words, as markup
 * @param formula in the formula language; may be empty
 */
public record ClaimText(Author author, String refines, String statement, String formula) {
    private static final Map<String, Claim> BUILT_IN =
            Claim.all().stream().collect(Collectors.toMap(Claim::name, Function.identity()));

    /** Tables of release 1 have only the statement, so the built-in claim of that name supplies the rest. */
    static ClaimText of(TableRow row) {
        String statement = Symbols.subscripted(row.text("statement"));
        if (row.has("origin")) {
            String origin = row.oneOf("origin", "paper", "sharp", "corrected", "antproof", "user");
            return new ClaimText(author(origin), row.text("refines"), statement, row.text("formula"));
        }
        Claim claim = BUILT_IN.get(row.text("claim"));
        return claim == null
                ? new ClaimText(Author.USER, "", statement, "")
                : new ClaimText(author(claim.origin().key()), claim.refines().orElse(""), statement, claim.formula());
    }

    private static Author author(String origin) {
        return Author.valueOf(origin.toUpperCase(Locale.ROOT));
    }
}
