package io.github.antproof.experiment.store;

import io.github.antproof.problem.common.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves new files into a results folder, each by an atomic rename, and the manifest last. Old files go first, so old and
 * new never stand side by side. A file is deleted only if antproof wrote it and the new results include its runs; any
 * other that is in the way moves to {@code earlier/N}.
 */
final class ResultsCommit {
    static final String EARLIER = "earlier";
    static final String FIGURES = "figures";

    private final Path folder;
    private final Path scratch;
    private final Consumer<String> notes;
    private final Optional<Manifest> old;
    private @Nullable Path archive;

    ResultsCommit(Path folder, Path scratch, Consumer<String> notes) {
        this.folder = folder;
        this.scratch = scratch;
        this.notes = notes;
        old = Manifest.read(folder);
    }

    /** The SHA-256 of each file under a folder but the manifest, by its name with forward slashes. */
    static Map<String, String> hashes(Path root) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(root.relativize(file).toString().replace('\\', '/'), hash(file));
            }
        }
        hashes.remove(Manifest.FILE);
        return hashes;
    }

    private static String hash(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        MessageDigest digest = Hashes.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    void replaceAll(Manifest manifest) throws IOException {
        syncScratch();
        Map<String, String> written = oldOutputs();
        boolean otherResults =
                old.isPresent() && !written.isEmpty() && (!old.get().continuedBy(manifest) || manifest.shard() != null);
        if (otherResults) {
            StoredInputs.copy(old.get(), folder, archive());
            for (String name : written.keySet()) {
                moveAside(name);
            }
        }
        if (otherResults || old.isEmpty()) {
            moveAside(Manifest.FILE);
        }
        Set<String> names = new TreeSet<>(written.keySet());
        names.addAll(manifest.outputs().keySet());
        replace(names, written, manifest.outputs());
        moveIn(Manifest.FILE);
    }

    void replaceDrawn() throws IOException {
        Map<String, String> drawn = hashes(scratch);
        Map<String, String> written = oldOutputs();
        syncScratch();
        replace(drawn.keySet(), written, drawn);
        if (old.isPresent()) {
            written.putAll(drawn);
            old.get().withOutputs(written).write(scratch);
            syncScratch();
            moveIn(Manifest.FILE);
        }
    }

    /** A manifest can be edited, so a name in it counts only if it stays inside the folder. */
    private Map<String, String> oldOutputs() {
        Map<String, String> outputs = new TreeMap<>(old.map(Manifest::outputs).orElse(Map.of()));
        outputs.keySet().removeIf(name -> !name.matches("(" + FIGURES + "/)?\\w[\\w.-]*"));
        return outputs;
    }

    private void replace(Set<String> names, Map<String, String> written, Map<String, String> fresh) throws IOException {
        // Hashing is slow, so it is done before anything is touched.
        Map<String, String> present = new TreeMap<>();
        for (String name : names) {
            present.put(name, hash(folder.resolve(name)));
        }
        present.entrySet().removeIf(file -> file.getValue().equals(fresh.get(file.getKey())));
        for (Map.Entry<String, String> file : present.entrySet()) {
            if (file.getValue().equals(written.get(file.getKey()))) {
                Files.delete(folder.resolve(file.getKey()));
            } else if (fresh.containsKey(file.getKey())) {
                moveAside(file.getKey());
            }
        }
        for (String name : fresh.keySet()) {
            moveIn(name);
        }
    }

    /** All at once and beforehand, so that nothing slow or likely to fail stands between the renames. */
    private void syncScratch() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sync(file);
            }
        }
    }

    /** Without this, a power cut after a rename can leave an empty file under the new name. */
    static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    private void moveIn(String name) throws IOException {
        move(scratch.resolve(name), folder.resolve(name));
    }

    private void moveAside(String name) throws IOException {
        if (Files.exists(folder.resolve(name))) {
            move(folder.resolve(name), archive().resolve(name));
        }
    }

    private static void move(Path from, Path to) throws IOException {
        Files.createDirectories(Objects.requireNonNull(to.toAbsolutePath().getParent()));
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private Path archive() {
        if (archive == null) {
            archive = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> folder.resolve(EARLIER).resolve(Integer.toString(number)))
                    .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                    .findFirst()
                    .orElseThrow();
            notes.accept(folder + " held other results; they are kept in " + archive);
        }
        return archive;
    }
}
