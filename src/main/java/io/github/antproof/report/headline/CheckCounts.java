package io.github.antproof.report.headline;

import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** How many checks had each outcome, in a sentence or two. */
final class CheckCounts {
    private CheckCounts() {}

    static List<String> of(List<Check> checks) {
        List<String> sentences = new ArrayList<>();
        long applying = count(checks, Check::applies);
        if (applying > 0) {
            sentences.add("Of " + Words.count(applying, "check that applies", "checks that apply") + ", "
                    + Words.list(outcomes(checks)) + ".");
        }
        long outside = count(checks, check -> !check.applies() && !check.failsAsPrinted());
        long failures = count(checks, Check::failsOutsideHypotheses);
        if (outside > 0) {
            sentences.add("In " + Words.count(outside, "check") + " a hypothesis is not met"
                    + (failures == 0
                            ? "."
                            : "; in " + Words.number(failures)
                                    + " of those the conclusion fails, which refutes nothing."));
        }
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    private static List<String> outcomes(List<Check> checks) {
        long holds = count(checks, check -> check.outcome() == Outcome.HOLDS);
        long violated = count(checks, check -> check.outcome() == Outcome.VIOLATED);
        long moot = count(checks, check -> check.outcome() == Outcome.MOOT);
        long open = count(checks, check -> check.outcome() == Outcome.INCONCLUSIVE);
        List<String> parts = new ArrayList<>();
        if (holds > 0) {
            parts.add(Words.count(holds, "holds", "hold"));
        }
        parts.add(violated == 0 ? "none is violated" : Words.count(violated, "is", "are") + " violated");
        if (moot > 0) {
            parts.add(Words.number(moot) + " could not have failed");
        }
        if (open > 0) {
            parts.add(Words.count(open, "is", "are") + " inconclusive");
        }
        return parts;
    }

    private static long count(List<Check> checks, Predicate<Check> test) {
        return checks.stream().filter(test).count();
    }
}
