package yal.values;

/**
 * The few rules of values and variables that differ between dialects.
 *
 * @param truth the name of the symbol that predicates return
 * @param floatTolerance how far apart two floats may be and still be EQUAL
 * @param hasGlobals whether a name that is not bound can be assigned to
 * @param keepsExact whether an exact number stays so where it can: zero times a float is zero, and
 *     MAX converts nothing. It is then EQUAL to no float.
 */
public record Conventions(
    String truth, double floatTolerance, boolean hasGlobals, boolean keepsExact) {}
