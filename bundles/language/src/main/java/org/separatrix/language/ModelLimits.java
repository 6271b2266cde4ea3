package org.separatrix.language;

/** The largest models that are read, in any format. Past a limit a file is refused at once. */
public final class ModelLimits {
    /** The size of a file, in bytes. */
    public static final int FILE_BYTES = 8 << 20;

    /** The words, numbers and signs in a text. */
    public static final int TOKENS = 1_000_000;

    /** The elements of an XML file. */
    public static final int XML_ELEMENTS = 200_000;

    /** Brackets, calls and powers inside each other. Formulas are walked by recursion. */
    public static final int NESTING = 200;

    /** The depth of a formula with its definitions written out, as the API bounds it. */
    public static final int DEPTH = 400;

    /** Numbers, names and operations in one formula with its definitions written out, as the API bounds them. */
    public static final int TERMS = 200_000;

    /** The same for all formulas of a model together. */
    public static final int TERMS_IN_MODEL = 10_000_000;

    /** The degree of a formula in the states; a denominator counts as a factor. */
    public static final int DEGREE = 500;

    /** The digits of a number as written. */
    public static final int DIGITS = 400;

    /** The bits of a fraction that is worked out exactly: about 4900 digits, above and below the line together. */
    public static final int FRACTION_BITS = 1 << 14;

    /** The differential equations. */
    public static final int STATES = 2_000;

    /** States, parameters and named expressions together. */
    public static final int NAMES = 10_000;

    /** The characters of a name. */
    public static final int NAME_LENGTH = 200;

    /** The characters of a title or a source. */
    public static final int TEXT_LENGTH = 10_000;

    private ModelLimits() {}
}
