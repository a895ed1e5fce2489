package yal.example;

import java.time.Duration;

/**
 * What one evaluation of a rule may use.
 *
 * @param cells the data that it may keep, in cells of 16 bytes
 * @param depth how deeply its calls may be nested
 */
public record Limits(int cells, int depth, Duration time) {}
