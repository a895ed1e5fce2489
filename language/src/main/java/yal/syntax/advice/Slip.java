package yal.syntax.advice;

/**
 * What a learner probably meant.
 *
 * @param isSure whether other advice, such as a name that is near, would only distract
 */
public record Slip(String advice, boolean isSure) {}
