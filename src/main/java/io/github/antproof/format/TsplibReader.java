package io.github.antproof.format;

/** TSPLIB95 files of type TSP and ATSP. */
record TsplibReader(TextFile source) implements FormatReader {
    @Override
    public Resemblance resemblance() {
        return TsplibFile.recognises(source) ? Resemblance.CERTAIN : Resemblance.NONE;
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        return TsplibProblem.read(source, remarks);
    }
}
