package io.github.antproof.claims;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The two separate answers for one claim and cell: the hypothesis that fails, if any, and what was found.
 *
 * @param corrected where a misprinted bound is violated, the judgement of its corrected form on the same runs
 */
public record Judgement(Claim claim, Optional<String> unmet, Finding finding, Optional<Judgement> corrected) {
    /** The chance, over a whole experiment, that any true statistical claim is reported as violated. */
    public static final double FAMILY_WISE_ERROR = 0.001;

    /** Who is wrong, where a claim applies and is violated. */
    public enum Blame {
        MISPRINT,
        /** A user's update rule, which breaks its promise. */
        RULE,
        CONJECTURE,
        PAPER,
        ANTPROOF;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean applies() {
        return unmet.isEmpty();
    }

    /** Whether the bound is misprinted, and the misprint explains any violation: the corrected form holds here. */
    public boolean misprint() {
        return claim.misprint()
                && corrected
                        .map(form -> form.finding.verdict() == Verdict.HOLDS)
                        .orElse(true);
    }

    /** Whether something that is proven came out as violated. */
    public boolean contradictsProof() {
        return applies()
                && finding.violated()
                && claim.origin() != Claim.Origin.USER
                && corrected.map(Judgement::contradictsProof).orElse(true);
    }

    public Optional<Blame> blame(Setup setup) {
        if (!applies() || !finding.violated()) {
            return Optional.empty();
        }
        if (claim.origin() == Claim.Origin.USER) {
            return Optional.of(Blame.CONJECTURE);
        }
        if (contradictsProof() && setup.algorithm().has(Trait.USERS_RULE)) {
            return Optional.of(Blame.RULE);
        }
        return Optional.of(
                misprint() ? Blame.MISPRINT : claim.origin() == Claim.Origin.PAPER ? Blame.PAPER : Blame.ANTPROOF);
    }

    public String note() {
        return Stream.concat(unmet.stream(), Stream.of(finding.note()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
