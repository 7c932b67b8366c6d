package io.github.antproof.experiment.plan;

import io.github.antproof.format.ProblemFiles;
import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The files that an experiment can read, by the names that it gives them. */
public interface InputFiles {
    byte[] read(String name);

    /** The files that a glob matches, sorted. A file whose very name is the glob is its only match. */
    default List<String> matching(String glob) {
        return List.of(glob);
    }

    /** The files on disk, relative to the folder of this one. */
    static InputFiles beside(Path file) {
        return new InputFiles() {
            @Override
            public byte[] read(String name) {
                return ProblemFiles.load(file.resolveSibling(Text.path(name)));
            }

            @Override
            public List<String> matching(String glob) {
                return isFile(glob) ? List.of(glob) : Glob.of(glob).beside(file);
            }

            private boolean isFile(String name) {
                try {
                    return Files.exists(file.resolveSibling(Text.path(name)));
                } catch (BadInputException e) {
                    // Windows allows no * in a name.
                    return false;
                }
            }
        };
    }

    /** The copies that a results folder keeps. They include all that its globs matched. */
    static InputFiles stored(Map<String, byte[]> files) {
        return new InputFiles() {
            @Override
            public byte[] read(String name) {
                byte[] content = files.get(name);
                if (content == null) {
                    throw new BadInputException(name + ": not among the stored inputs");
                }
                return content;
            }

            @Override
            public List<String> matching(String glob) {
                return files.containsKey(glob) ? List.of(glob) : Glob.of(glob).among(files.keySet().stream());
            }
        };
    }
}
