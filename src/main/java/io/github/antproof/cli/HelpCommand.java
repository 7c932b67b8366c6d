package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Names;
import io.github.antproof.problem.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "help",
        description = "Explain a command, or list the keys, algorithms, claims or problems.",
        footer = {"  antproof help run", "  antproof help keys", "  antproof help rho"})
final class HelpCommand extends Subcommand {
    @Parameters(
            paramLabel = "TOPIC",
            arity = "0..1",
            description = "A command, a key, or one of: keys, algorithms, claims, problems.")
    private @Nullable String topic;

    @Override
    public Integer call() {
        CommandLine root = spec().root().commandLine();
        if (topic == null) {
            root.usage(out());
            return Main.DONE;
        }
        String word = Names.fold(topic);
        Map<String, CommandLine> commands = root.getSubcommands();
        CommandLine command = commands.get(word);
        if (command != null) {
            command.usage(out());
            return Main.DONE;
        }
        List<String> known = Stream.of(
                        Arrays.stream(HelpTopic.values()).map(HelpTopic::word),
                        commands.keySet().stream(),
                        HelpTopic.keyNames().stream())
                .flatMap(words -> words)
                .toList();
        Optional<List<String>> page =
                HelpTopic.named(word).map(HelpTopic::lines).or(() -> HelpTopic.ofKey(word));
        page.orElseThrow(() -> new BadInputException("no help on `" + word + "`; "
                        + Names.nearest(word, known)
                                .map(near -> "did you mean " + near + "?")
                                .orElse("see antproof help help")))
                .forEach(out()::println);
        return Main.DONE;
    }
}
