package io.github.antproof.cli;

import io.github.antproof.problem.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** The launcher sends {@code bench} to a jar of its own, which carries JMH. This stands for it in the help. */
@Command(
        name = "bench",
        description = "Run the JMH benchmarks, or time antproof against its peers.",
        footer = "  ./antproof bench --quick")
final class BenchCommand extends Subcommand {
    @Unmatched
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() {
        throw new BadInputException(
                "bench: this jar has no benchmarks; in a clone, run ./antproof bench " + String.join(" ", arguments));
    }
}
