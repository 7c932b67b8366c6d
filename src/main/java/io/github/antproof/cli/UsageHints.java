package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Names;
import io.github.antproof.format.BuiltIns;
import io.github.antproof.report.text.Terminal;
import java.io.File;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line. Picocli's own hints are left out: it offers any name that shares two letters. */
final class UsageHints {
    private UsageHints() {}

    static String explain(ParameterException failure) {
        CommandLine line = failure.getCommandLine();
        CommandSpec command = line.getCommandSpec();
        // A mistyped flag is the cause even where picocli complains that the right one is missing.
        List<String> unmatched = failure instanceof UnmatchedArgumentException known
                ? known.getUnmatched()
                : line.getUnmatchedArguments();
        String help = "see " + command.qualifiedName() + " --help";
        if (unmatched.isEmpty()) {
            return failure.getMessage() + "; " + help;
        }
        String word = unmatched.get(0);
        if (word.matches("--?\\p{Alpha}.*")) {
            String flag = StringUtils.substringBefore(word, '=');
            return "unknown flag " + flag + "; " + question(flag(flag, command)).orElse(help);
        }
        return command.subcommands().isEmpty()
                ? "unexpected argument `" + word + "`; " + help
                : "unknown command `" + word + "`; "
                        + question(command(word, command)).orElse(help);
    }

    private static Optional<String> question(Optional<String> meant) {
        return meant.map(words -> "did you mean " + words + "?");
    }

    private static Optional<String> flag(String typed, CommandSpec command) {
        String bare = StringUtils.stripStart(typed, "-");
        List<String> flags = command.options().stream()
                .map(OptionSpec::longestName)
                .map(name -> StringUtils.stripStart(name, "-"))
                .toList();
        String key = bare.replace('-', '_');
        if (flags.contains("set")
                && !flags.contains(bare)
                && HelpTopic.keyNames().contains(key)) {
            return Optional.of("--set " + key + "=VALUE");
        }
        return Names.nearest(bare, flags).map(name -> "--" + name).filter(name -> !name.equals(typed));
    }

    private static Optional<String> command(String typed, CommandSpec root) {
        return Names.nearest(typed, root.subcommands().keySet())
                .or(() -> Optional.of(typed)
                        .filter(name -> BuiltIns.isBuiltIn(name) || new File(name).isFile())
                        .map(name -> "antproof run " + Terminal.quoted(name)));
    }
}
