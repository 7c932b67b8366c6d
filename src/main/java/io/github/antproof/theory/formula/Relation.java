package io.github.antproof.theory.formula;

import java.util.Arrays;
import java.util.Optional;

/** How two values compare. */
public enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUAL("="),
    BELOW("<"),
    ABOVE(">");

    private final String sign;

    Relation(String sign) {
        this.sign = sign;
    }

    public static Optional<Relation> of(String sign) {
        String single = sign.equals("==") ? "=" : sign;
        return Arrays.stream(values())
                .filter(relation -> relation.sign.equals(single))
                .findFirst();
    }

    public String sign() {
        return sign;
    }

    /** Whether it is false of a value that is too large. */
    public boolean limitsAbove() {
        return this != AT_LEAST && this != ABOVE;
    }

    /** Whether it is false of a value that is too small. */
    public boolean limitsBelow() {
        return this != AT_MOST && this != BELOW;
    }

    /** Values that differ by no more than their doubt count as equal. */
    boolean holds(Value left, Value right) {
        boolean less = left.high().compareTo(right.low()) < 0;
        boolean greater = left.low().compareTo(right.high()) > 0;
        return switch (this) {
            case AT_MOST -> !greater;
            case AT_LEAST -> !less;
            case EQUAL -> !less && !greater;
            case BELOW -> less;
            case ABOVE -> greater;
        };
    }
}
