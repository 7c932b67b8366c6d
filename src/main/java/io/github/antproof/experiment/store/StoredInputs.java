package io.github.antproof.experiment.store;

import io.github.antproof.experiment.plan.ExperimentInputs;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.OptimumRules;
import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.common.Hashes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A results folder's copies of the experiment and its problem files, each named by its hash. */
final class StoredInputs {
    static final String FOLDER = "inputs";

    private StoredInputs() {}

    static void write(ExperimentInputs given, Path folder, Path scratch) throws IOException {
        Path inputs = Files.createDirectories(folder.resolve(FOLDER));
        List<byte[]> contents = new ArrayList<>(given.files().values());
        contents.add(given.toml().getBytes(StandardCharsets.UTF_8));
        for (byte[] content : contents) {
            Path draft = Files.write(scratch.resolve(FOLDER), content);
            ResultsCommit.sync(draft);
            Files.move(draft, inputs.resolve(Hashes.of(content)), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    static void copy(Manifest manifest, Path from, Path to) throws IOException {
        Files.createDirectories(to.resolve(FOLDER));
        for (String hash : Stream.concat(manifest.inputs().values().stream(), Stream.of(manifest.experimentSha256()))
                .toList()) {
            if (isHash(hash) && Files.exists(from.resolve(FOLDER).resolve(hash))) {
                Files.copy(
                        from.resolve(FOLDER).resolve(hash),
                        to.resolve(FOLDER).resolve(hash),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    static ExperimentSource source(Path folder, Manifest manifest) {
        Map<String, byte[]> files = new TreeMap<>();
        manifest.inputs().forEach((name, hash) -> files.put(name, load(folder, hash)));
        String toml = new String(load(folder, manifest.experimentSha256()), StandardCharsets.UTF_8);
        OptimumRules rules = Objects.requireNonNullElse(manifest.optimumRules(), OptimumRules.RELEASE_1);
        return new ExperimentInputs(manifest.experimentFile(), toml, manifest.overrides(), files, rules).source();
    }

    static Manifest manifest(Path folder) {
        return Manifest.read(folder)
                .orElseThrow(() -> new BadInputException(folder
                        + (Files.isDirectory(folder)
                                ? ": no readable manifest.json; run the experiment into this folder first"
                                : ": no such folder")));
    }

    private static boolean isHash(@Nullable String text) {
        return text != null && text.matches("[0-9a-f]{64}");
    }

    private static byte[] load(Path folder, String hash) {
        if (!isHash(hash)) {
            throw new BadInputException(folder.resolve(Manifest.FILE) + ": an input's hash is damaged");
        }
        Path file = folder.resolve(FOLDER).resolve(hash);
        byte[] content = Text.load(file);
        if (!Hashes.of(content).equals(hash)) {
            throw new BadInputException(file + ": this stored input has been changed");
        }
        return content;
    }
}
