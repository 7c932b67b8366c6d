package io.github.antproof.cli;

import io.github.antproof.experiment.store.Manifest;
import io.github.antproof.experiment.store.Merge;
import io.github.antproof.experiment.store.Reuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Join the folders of run --shard into one.",
        footer = "  antproof merge parts/* --out results/sweep")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The shards' folders, in any order.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The results folder.")
    private Path out = Path.of("");

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Override
    public Integer call() throws IOException {
        Instant started = Instant.now();
        interruption().from(() -> "Nothing is joined yet, and no result has changed. The same command starts again.");
        Merge merge = Merge.of(folders, classpath.code(), this::warn);
        for (Path folder : folders) {
            require(!Files.exists(out) || !Files.isSameFile(folder, out), "--out", "none of the shards' folders");
        }
        Manifest.Launch launch =
                new Manifest.Launch(merge.command(), classpath.absolute(), started, 1, Optional.empty());
        return new Publisher(merge.plan(), launch, Reuse.EVERY_RUN, this).publish(out, merge::copyInto);
    }
}
