package test.usb;

public class Echo extends Scenario {
  @Override
  void play() {
    say("echoed " + new Port(manager, device()).echoes(100000));
  }
}
