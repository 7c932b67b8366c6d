package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.text.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The symbol and the meaning of each name that a formula or a figure may use. */
public final class Notation {
    /** The name is that of the formula language; the rest is markup. */
    public record Symbol(String name, String markup, String meaning) {}

    private static final Pattern NAME = Pattern.compile("[a-z][a-z_0-9]*", Pattern.CASE_INSENSITIVE);

    /** What the figures and tables use, whatever the claims. */
    private static final List<Symbol> BASIC = List.of(
            new Symbol("t", "t", "the iteration, counted from 1"),
            new Symbol("s_star", "s*", "the first optimal solution that a run finds"),
            new Symbol("s_hat", "ŝ, s′", "the best solution so far, and the one that a run starts with"),
            new Symbol("t_star", "t*", "the iteration that finds s*; 0 if s′ is optimal"),
            new Symbol("p_star", "P*(t)", "the chance that a run has found an optimum by iteration t"),
            keyed("rho", "the share of each trail that evaporates in an iteration"),
            keyed("alpha", "how strongly ants prefer the larger trail"),
            keyed("tau_min", "the floor: no trail falls below it"),
            keyed("tau_max", "the level at which deposit and evaporation balance on s*"),
            keyed("tau_0", "every trail at the start"),
            new Symbol("n", "n", "the number of steps in a solution, such as the cities of a tour"),
            new Symbol(
                    "transition", "transition", "the iterations after t* until every trail on s* is above every other"),
            new Symbol("floor_time", "floor time", "the iterations after t* until every other trail is at the floor"),
            new Symbol("t_0", Symbols.T0, "the paper's name for its bound on either of these"));

    private static final List<Symbol> FURTHER = List.of(
            new Symbol("components", "N" + Markup.sub("C"), "the number of components that solutions are made of"),
            new Symbol("ants", "m", "the number of ants"),
            new Symbol("tau_ratio", "r" + Markup.sub("τ"), Symbols.TAU_RATIO),
            new Symbol(
                    "eta_ratio",
                    "r" + Markup.sub("η"),
                    "the largest over the smallest heuristic value η, such as 1/distance"),
            keyed("beta", "how strongly ants follow η beside the trail; 0 ignores it"),
            new Symbol("tau", "τ(t)", "any trail, as the ants of iteration t see it"),
            new Symbol("tau_on", "τ" + Markup.sub("on"), "a trail on s*, in the limit"),
            new Symbol("tau_off", "τ" + Markup.sub("off"), "any other trail, in the limit"),
            new Symbol("largest_trail", "largest trail", "the highest that any trail gets in a run"),
            new Symbol("least_choice", "p" + Markup.sub("least"), "the smallest chance that any open option ever has"),
            new Symbol("p_min", "p" + Markup.sub("min"), "Equation 3's lower bound on that chance"),
            new Symbol("d", "d", "how many rivals of an option one solution can reinforce"),
            new Symbol("p_ant", "p" + Markup.sub("ant"), "the exact chance that one ant builds an optimum"),
            new Symbol("p_sharp", "p" + Markup.sub("sharp"), "that chance on the worst possible trails"),
            new Symbol(
                    "limit", "p" + Markup.sub("∞"), "the chance that one ant builds s* once the trails have settled"),
            new Symbol(
                    "greedy_share",
                    "greedy share",
                    "the share of runs in which always taking the largest trail builds s*"),
            new Symbol(
                    "heuristic_transition", "transition" + Markup.sub("η"), "the transition, of trails weighed with η"),
            new Symbol("mean_t_star", "mean t*", "the mean of t* over the runs"),
            new Symbol("best", "best", "the best value that a run finds"),
            new Symbol("optimum", "optimum", "the value of an optimal solution"));

    private Notation() {}

    /** The basic symbols, and those that the formulas of these claims use. */
    public static List<Symbol> keyTo(List<ClaimSummary> findings) {
        Set<String> used = findings.stream()
                .flatMap(finding -> NAME.matcher(finding.wording().formula()).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        List<Symbol> key = new ArrayList<>(BASIC);
        FURTHER.stream().filter(symbol -> used.contains(symbol.name)).forEach(key::add);
        return key;
    }

    /** As markup; a name with no symbol stands for itself. */
    static String symbol(String name) {
        return Stream.concat(BASIC.stream(), FURTHER.stream())
                .filter(symbol -> symbol.name.equals(name))
                .map(Symbol::markup)
                .findFirst()
                .orElse(name);
    }

    private static Symbol keyed(String key, String meaning) {
        return new Symbol(key, Symbols.of(key), meaning + " (" + key + ")");
    }
}
