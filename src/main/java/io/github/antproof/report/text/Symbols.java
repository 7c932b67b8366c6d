package io.github.antproof.report.text;

import io.github.antproof.report.chart.Markup;
import java.util.Map;
import java.util.regex.Pattern;

/** The paper's symbols as {@link Markup}. */
public final class Symbols {
    public static final String TAU_MIN = "τ" + Markup.sub("min");
    public static final String TAU_MAX = "τ" + Markup.sub("max");
    public static final String TAU_RATIO = TAU_MAX + "/" + TAU_MIN;
    public static final String T0 = "t" + Markup.sub("0");

    private static final Map<String, String> KEYS = Map.of(
            "rho",
            "ρ",
            "alpha",
            "α",
            "beta",
            "β",
            "xi",
            "ξ",
            "q0",
            "q" + Markup.sub("0"),
            "tau_0",
            "τ" + Markup.sub("0"),
            "tau_min",
            TAU_MIN,
            "tau_max",
            TAU_MAX,
            "tau_ratio",
            TAU_RATIO);

    private static final Pattern RUN_TOGETHER = Pattern.compile("(τ|\\b[pt])(min|max|0)\\b");

    private static final Pattern INLINE_POWER = Pattern.compile("10\\^(\\d+(\\.\\d+)?)");

    private Symbols() {}

    /** Sets the subscripts that a claim's statement writes inline, as in τmax. */
    public static String subscripted(String statement) {
        return RUN_TOGETHER.matcher(statement).replaceAll("$1" + Markup.sub("$2"));
    }

    /** Raises the exponents that a note writes inline, as in 10^4. */
    public static String powers(String note) {
        return INLINE_POWER.matcher(note).replaceAll("10" + Markup.sup("$1"));
    }

    /** The symbol for a key of the experiment file, or the key itself. */
    public static String of(String key) {
        return KEYS.getOrDefault(key, key);
    }
}
