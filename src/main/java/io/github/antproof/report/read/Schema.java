package io.github.antproof.report.read;

import java.util.List;
import java.util.Locale;

/** The columns of each CSV table that the report relies on. Any other column is read as text, and may be absent. */
public enum Schema {
    CELLS(
            true,
            "problem algorithm engine",
            "",
            "runs iterations ants rho alpha beta tau_min tau_max tau_ratio optimum found mean_best"),
    PSTAR(true, "", "t", "p_star lower upper log10_bound log10_bound_sharp exact"),
    TRANSITION(
            true,
            "",
            "",
            "measured transition_median transition_max transition_unfinished transition_bound transition_bound_sharp "
                    + "floor_time_median floor_time_max floor_time_bound floor_time_bound_corrected"),
    LIMIT(true, "method", "", "sampled lower upper exact bound overall"),
    CLAIMS(true, "claim applies verdict note relation misprint expected statement", "", "bound observed run t"),
    LENGTHS(false, "", "quantile", "t_star lower upper"),
    COMPARISON(false, "", "other_cell", "median other_median p_faster p_holm faster"),
    TRACE(false, "", "run t t_star", "on_min on_max off_min off_max"),
    WAITS(false, "", "", "mean mean_lower mean_upper ert restart_at restart_mean"),
    RANKING(false, "behind_best", "quantile", "t_star lower upper rank"),
    SCALING(false, "series statistic", "", "size value exponent lower upper log10_factor"),
    BEST(false, "", "t", "mean q25 median q75"),
    STILLS(false, "instance trails", "run t_star transition t_after best_before", "");

    public final boolean required;
    private final String texts;
    private final String filled;
    private final String numbers;

    /** {@code filled} columns hold a number in every row; {@code numbers} may also be empty. */
    Schema(boolean required, String texts, String filled, String numbers) {
        this.required = required;
        this.texts = "study " + texts;
        this.filled = "cell " + filled;
        this.numbers = numbers;
    }

    public String stem() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> columns() {
        return words(filled + " " + texts + " " + numbers);
    }

    List<String> filledColumns() {
        return words(filled);
    }

    List<String> numberColumns() {
        return words(filled + " " + numbers);
    }

    private static List<String> words(String list) {
        return List.of(list.strip().split(" +"));
    }
}
