package io.github.antproof.experiment.store;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.problem.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A results folder, held by this process alone for as long as it is open. */
public final class ResultsFolder implements Closeable {
    static final String JOURNAL = "journal";

    private static final String LOCK = ".antproof-lock";
    private static final String STAGING = ".antproof-staging";

    /** Writes files into a scratch folder, from which they are moved into place. */
    public interface Draft {
        void write(Path scratch) throws IOException;
    }

    private final Path path;
    private final FileChannel lock;
    private final Consumer<String> notes;

    private ResultsFolder(Path path, FileChannel lock, Consumer<String> notes) {
        this.path = path;
        this.lock = lock;
        this.notes = notes;
    }

    /** The lock is the operating system's, so it ends with the process, however that ends. */
    public static ResultsFolder open(Path path, Consumer<String> notes) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new BadInputException(path + ": the output folder is a file");
        }
        for (String name : List.of(StoredInputs.FOLDER, ResultsCommit.FIGURES, ResultsCommit.EARLIER)) {
            if (Files.isRegularFile(path.resolve(name))) {
                throw new BadInputException(path.resolve(name)
                        + ": antproof needs this name for a folder; move the file, or choose another --out");
            }
        }
        // This refuses a newer format.
        Manifest.read(path);
        Files.createDirectories(path);
        FileChannel channel = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(channel, path, notes)) {
            channel.close();
            throw new BadInputException(
                    path + ": in use by another antproof process; wait for it, or choose another --out");
        }
        LocalLocks.optionOf(path)
                .ifPresent(option -> notes.accept(path + " is on NFS with " + option
                        + ", where a lock holds on this machine alone; start no antproof on it from another"));
        return new ResultsFolder(path, channel, notes);
    }

    private static boolean tryLock(FileChannel channel, Path path, Consumer<String> notes) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some cluster file systems are mounted without locks.
            notes.accept(path + " cannot be locked (" + e.getMessage() + "); start no second antproof on it");
            return true;
        }
    }

    public Journal journal() throws IOException {
        return Journal.open(path.resolve(JOURNAL), true, notes);
    }

    /** What a folder's journal lacks of a part of a plan, without changing or creating anything. */
    public static List<Task> missing(Path path, Plan plan, Shard shard, Reuse reuse) throws IOException {
        if (!Files.isRegularFile(path.resolve(JOURNAL))) {
            return shard.tasks(plan);
        }
        try (Journal journal = Journal.open(path.resolve(JOURNAL), false, warning -> {})) {
            return shard.missing(plan, journal, reuse);
        }
    }

    /** The keys under which a folder's journal holds work, without changing or creating anything. */
    public static Set<String> storedKeys(Path path) throws IOException {
        if (!Files.isRegularFile(path.resolve(JOURNAL))) {
            return Set.of();
        }
        try (Journal journal = Journal.open(path.resolve(JOURNAL), false, warning -> {})) {
            return journal.keys();
        }
    }

    /** Puts a plan's tables in place, with its inputs and a manifest. */
    public void publish(Plan plan, Manifest.Launch launch, Draft draft) throws IOException {
        staged(scratch -> {
            StoredInputs.write(plan.inputs(), path, scratch);
            // The report shows what the manifest says of the experiment.
            Manifest.of(plan, launch, Map.of()).write(scratch);
            draft.write(scratch);
            Manifest manifest = Manifest.of(plan, launch, ResultsCommit.hashes(scratch));
            manifest.write(scratch);
            new ResultsCommit(path, scratch, notes).replaceAll(manifest);
        });
    }

    /** Puts in place files that are drawn from the tables, and leaves the tables as they are. */
    public void redraw(Draft draft) throws IOException {
        staged(scratch -> {
            draft.write(scratch);
            new ResultsCommit(path, scratch, notes).replaceDrawn();
        });
    }

    private void staged(Draft work) throws IOException {
        Path scratch = path.resolve(STAGING);
        deleteTree(scratch);
        try {
            work.write(Files.createDirectory(scratch));
        } finally {
            deleteTree(scratch);
        }
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
