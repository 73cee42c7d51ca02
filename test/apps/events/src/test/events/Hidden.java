package test.events;

/** Is not exported. */
public class Hidden extends Declared {}
