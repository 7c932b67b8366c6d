package io.github.antproof.theory.formula;

/** A formula has no value for these inputs. The message says why, in words that follow "undefined here:". */
public final class UndefinedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UndefinedException(String why) {
        super(why);
    }
}
