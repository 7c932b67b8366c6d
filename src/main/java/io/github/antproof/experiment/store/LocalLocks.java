package io.github.antproof.experiment.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Recognises NFS mounts on which a lock succeeds on each machine alone, and so keeps no other node out. */
final class LocalLocks {
    /** From nfs(5). Java takes POSIX locks, so {@code local_lock=flock} does no harm. */
    private static final Set<String> OPTIONS = Set.of("nolock", "local_lock=all", "local_lock=posix");

    private LocalLocks() {}

    /** The mount option that makes locks in this folder local. Only Linux tells. */
    static Optional<String> optionOf(Path folder) {
        try {
            String mounts = new String(Files.readAllBytes(Path.of("/proc/self/mounts")), StandardCharsets.UTF_8);
            return optionOf(folder.toRealPath().toString(), mounts.lines().toList());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** A line is "device folder type options". The deepest mount counts, and of two in one place the later. */
    static Optional<String> optionOf(String folder, List<String> mounts) {
        return mounts.stream()
                .map(line -> line.split(" ", -1))
                .filter(mount -> mount.length > 3 && holds(mount[1].replace("\\040", " "), folder))
                .reduce((earlier, later) -> later[1].length() >= earlier[1].length() ? later : earlier)
                .filter(mount -> mount[2].startsWith("nfs"))
                .flatMap(mount -> Stream.of(mount[3].split(",", -1))
                        .filter(OPTIONS::contains)
                        .findFirst());
    }

    private static boolean holds(String mountPoint, String folder) {
        return mountPoint.equals("/") || (folder + "/").startsWith(mountPoint + "/");
    }
}
