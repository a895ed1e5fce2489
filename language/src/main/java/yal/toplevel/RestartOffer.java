package yal.toplevel;

/** A way to go on that a program offers at a break level. */
public record RestartOffer(String name, String report) {}
