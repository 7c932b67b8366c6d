package io.github.antproof.experiment.store;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The folders of a job array, checked to be every part of one experiment, each once and finished. */
public final class Merge {
    private static final int MOST_NAMED = 20;

    private final Plan plan;
    private final Manifest manifest;
    private final Map<Shard, Path> folders;

    private Merge(Plan plan, Manifest manifest, Map<Shard, Path> folders) {
        this.plan = plan;
        this.manifest = manifest;
        this.folders = folders;
    }

    /** Checks the folders. A refusal names the shards that are foreign, overlapping, missing or unfinished. */
    public static Merge of(List<Path> paths, UserCode code, Consumer<String> warnings) throws IOException {
        List<Manifest> manifests = paths.stream().map(StoredInputs::manifest).toList();
        // The odd one out is the foreign one, wherever it stands on the command line.
        Map<List<Object>, Long> votes =
                manifests.stream().collect(Collectors.groupingBy(Merge::identity, Collectors.counting()));
        Manifest usual = Collections.max(manifests, Comparator.comparing(one -> votes.getOrDefault(identity(one), 0L)));
        Path usualPath = paths.get(manifests.indexOf(usual));
        int count = shardOf(usual).count();
        Map<Shard, Path> folders = new TreeMap<>(Comparator.comparingInt(Shard::index));
        for (int at = 0; at < paths.size(); at++) {
            Path path = paths.get(at);
            Shard shard = shardOf(manifests.get(at));
            if (!experimentOf(manifests.get(at)).equals(experimentOf(usual))) {
                throw new BadInputException(path + ": foreign shard " + shard
                        + ": its experiment file, parameters or version differ from those of " + usualPath);
            }
            if (shard.count() != count) {
                throw new BadInputException(
                        path + ": shard " + shard + " overlaps the others, which split the runs in " + count);
            }
            Path twin = folders.put(shard, path);
            if (twin != null) {
                throw new BadInputException(
                        path + ": overlapping shards: it holds shard " + shard + ", and so does " + twin);
            }
        }
        requireAll(folders.keySet(), count);
        // From the first part, so that the order on the command line changes nothing.
        Path first = folders.values().iterator().next();
        Plan plan = StoredPlan.of(first, code, warnings).whole();
        requireFinished(folders, plan);
        return new Merge(plan, StoredInputs.manifest(first), folders);
    }

    private static List<Object> identity(Manifest manifest) {
        return List.of(experimentOf(manifest), shardOf(manifest).count());
    }

    /** Equal runs are not enough: the tables also show the file's names, checkpoints and confidence. */
    private static List<Object> experimentOf(Manifest manifest) {
        return List.of(manifest.cells(), manifest.experimentSha256(), manifest.overrides());
    }

    private static Shard shardOf(Manifest manifest) {
        String shard = manifest.shard();
        return shard == null ? Shard.WHOLE : Shard.parse(shard);
    }

    private static void requireAll(Set<Shard> present, int count) {
        List<Shard> missing = IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count))
                .filter(shard -> !present.contains(shard))
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException("merge: missing " + shards(missing));
        }
    }

    private static void requireFinished(Map<Shard, Path> folders, Plan plan) throws IOException {
        List<String> unfinished = new ArrayList<>();
        for (Map.Entry<Shard, Path> folder : folders.entrySet()) {
            if (!ResultsFolder.missing(folder.getValue(), plan, folder.getKey(), Reuse.EVERY_RUN)
                    .isEmpty()) {
                unfinished.add(folder.getKey() + " in " + folder.getValue());
            }
        }
        if (!unfinished.isEmpty()) {
            throw new BadInputException(
                    "merge: unfinished " + shards(unfinished) + "; the same run command makes the missing runs");
        }
    }

    private static String shards(List<?> named) {
        return (named.size() > 1 ? "shards " : "shard ")
                + named.stream().limit(MOST_NAMED).map(Object::toString).collect(Collectors.joining(", "))
                + (named.size() > MOST_NAMED ? " and " + (named.size() - MOST_NAMED) + " more" : "");
    }

    public Plan plan() {
        return plan;
    }

    /** The command that makes the whole experiment in one go. */
    public String command() {
        return manifest.command();
    }

    public void copyInto(Journal journal) throws IOException {
        for (Map.Entry<Shard, Path> folder : folders.entrySet()) {
            try (Journal part = Journal.open(folder.getValue().resolve(ResultsFolder.JOURNAL), false, warning -> {})) {
                folder.getKey().tasks(plan).stream()
                        .map(task -> task.key(plan))
                        .distinct()
                        .forEach(key -> journal.take(part, key));
            }
        }
    }
}
