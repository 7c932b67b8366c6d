package io.github.antproof.experiment.plan;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;

/** An experiment with the bytes of every file that it reads: all that another folder or machine needs to plan it. */
public record ExperimentInputs(
        String name, String toml, Map<String, String> overrides, Map<String, byte[]> files, OptimumRules rules)
        implements Serializable {
    private static final long serialVersionUID = 2L;

    public ExperimentInputs(String name, String toml, Map<String, String> overrides, Map<String, byte[]> files) {
        this(name, toml, overrides, files, OptimumRules.PAIRED);
    }

    public ExperimentSource source() {
        return new ExperimentSource(name, toml, overrides, InputFiles.stored(files), rules, Optional.empty());
    }
}
