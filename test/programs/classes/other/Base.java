package other;

public class Base {
  String hidden() { return "Base.hidden"; }
  public String callHidden() { return hidden(); }
}
