package test.empty;

public class Main extends android.app.Activity {}
