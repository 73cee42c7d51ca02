package test.listeners;


/** Declared without the permission. */
public class Unguarded extends Listener {}
