package io.github.antproof.cli;

import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.theory.Corollary1;
import io.github.antproof.theory.Equation3;
import io.github.antproof.theory.Footnote7;
import io.github.antproof.theory.Proposition4;
import io.github.antproof.theory.Theorem1;
import io.github.antproof.theory.Theorem2;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bounds",
        description = "Evaluate the paper's bounds, without any run.",
        footer = "  antproof bounds --components 14 --length 14 --rho 0.02 --tau-ratio 100")
final class BoundsCommand extends Subcommand {
    private static final int MOST_COMPONENTS = 10_000_000;

    @Option(names = "--components", paramLabel = "N", required = true, description = "N_C, the number of components.")
    private int components;

    @Option(
            names = "--length",
            paramLabel = "N",
            required = true,
            description = "n, the greatest length of a solution.")
    private int length;

    @Option(names = "--rho", paramLabel = "R", required = true, description = "The evaporation rate.")
    private double rho;

    @Option(names = "--alpha", paramLabel = "A", description = "The exponent of the trails. Default: 1.")
    private double alpha = 1;

    @Option(names = "--tau-ratio", paramLabel = "K", required = true, description = "tau_max/tau_min.")
    private double ratio;

    @Option(names = "--iterations", paramLabel = "T", description = "The t of Theorem 1's bound. Default: 1000.")
    private double iterations = 1000;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "Show the t at which that bound reaches 1 - E. Default: 0.01.")
    private double epsilon = 0.01;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        require(components >= 1 && components <= MOST_COMPONENTS, "--components", "from 1 to " + MOST_COMPONENTS);
        require(length >= 1, "--length", "at least 1");
        require(rho > 0 && rho < 1, "--rho", "above 0 and below 1");
        require(alpha > 0 && alpha <= 1e6, "--alpha", "above 0 and at most 1e6");
        require(ratio >= 1 && Double.isFinite(ratio), "--tau-ratio", "at least 1, and finite");
        require(
                iterations >= 1 && Double.isFinite(iterations) && iterations == Math.rint(iterations),
                "--iterations",
                "a whole number, at least 1");
        require(epsilon > 0 && epsilon < 1, "--epsilon", "above 0 and below 1");
        facts().print(json, out());
        return Main.DONE;
    }

    private Facts facts() {
        double lnRatio = StrictMath.log(ratio);
        double lnPMin = Equation3.lnPMin(components, alpha * lnRatio);
        double lnPerAnt = Theorem1.lnPerAnt(lnPMin, length);
        double lnBound = Theorem1.lnBound(lnPerAnt, iterations);
        double lnNeeded = Math.max(0, Theorem1.lnIterationsFor(lnPerAnt, epsilon));
        double needed = Theorem1.iterationsFor(lnPerAnt, epsilon);
        double lnLimit = Corollary1.lnBound(components, length, alpha * lnRatio);
        Footnote7 footnote = new Footnote7(components, rho, alpha, lnRatio, 0);
        return new Facts()
                .number("p_min", Numbers.textOfLn(lnPMin), "Equation 3, for any choice")
                .number("log10_p_min", Numbers.log10OfLn(lnPMin), "")
                .number("footnote_7", Numbers.textOfLn(footnote.lnPrinted()), "for t > N_C, as printed")
                .number("footnote_7_corrected", Numbers.textOfLn(footnote.lnCorrected(1)), "with the floor; directed")
                .number("log10_p", Numbers.log10OfLn(lnPerAnt), "one ant, one given solution")
                .number("iterations", iterations, "")
                .number("theorem_1", Numbers.textOfLn(lnBound), "the least P*(iterations)")
                .number("log10_theorem_1", Numbers.log10OfLn(lnBound), "")
                .number("epsilon", epsilon, "")
                .number(
                        "iterations_for_epsilon",
                        Double.isFinite(needed) ? Numbers.text(needed) : Numbers.textOfLn(lnNeeded),
                        "theorem_1 reaches 1 - epsilon")
                .number(
                        "log10_iterations_for_epsilon",
                        Double.isFinite(needed) ? StrictMath.log10(needed) : Numbers.log10OfLn(lnNeeded),
                        "")
                .number("theorem_2", Theorem2.t0(rho), "t0, the longest transition")
                .number("theorem_2_sharp", Theorem2.sharp(rho, lnRatio), "the least such bound")
                .number("proposition_4", Proposition4.floorTime(rho, lnRatio), "the longest floor time")
                .number("corollary_1", Numbers.textOfLn(lnLimit), "least limiting probability")
                .number("log10_corollary_1", Numbers.log10OfLn(lnLimit), "");
    }
}
