package io.github.antproof.experiment.plan;

import io.github.antproof.problem.BadInputException;
import java.io.Serializable;
import java.util.Map;

/** An experiment with the bytes of every file that it reads: all that another folder or machine needs to plan it. */
public record ExperimentInputs(String name, String toml, Map<String, String> overrides, Map<String, byte[]> files)
        implements Serializable {
    private static final long serialVersionUID = 1L;

    public ExperimentSource source() {
        return new ExperimentSource(name, toml, overrides, file -> {
            byte[] content = files.get(file);
            if (content == null) {
                throw new BadInputException(file + ": not among the stored inputs");
            }
            return content;
        });
    }
}
