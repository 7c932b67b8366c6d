package io.github.antproof.experiment.store;

import io.github.antproof.engine.Cell;
import io.github.antproof.experiment.plan.ExperimentInputs;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.UserCode;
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
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A results folder's copies of the experiment and its problem files, each named by its hash. */
public final class StoredInputs {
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

    /** Plans again the experiment that a folder was made from, and checks that it comes out as it did. */
    public static Plan plan(Path folder, UserCode code, Consumer<String> warnings) {
        Manifest manifest = manifest(folder);
        Map<String, byte[]> files = new TreeMap<>();
        manifest.inputs().forEach((name, hash) -> files.put(name, load(folder, hash)));
        String toml = new String(load(folder, manifest.experimentSha256()), StandardCharsets.UTF_8);
        Plan plan = Plan.of(
                new ExperimentInputs(manifest.experimentFile(), toml, manifest.overrides(), files).source(), code, warnings);
        if (!Manifest.cellsOf(plan).equals(manifest.cells())) {
            throw new BadInputException(folder + ": its runs were made by "
                    + (manifest.computationVersion() == Cell.COMPUTATION_VERSION
                            ? "other classes than those on --classpath"
                            : "antproof " + manifest.toolVersion() + ", which computes differently"));
        }
        return plan;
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
