package test.usb;

public class AskWithoutMutability extends Ask {
  @Override
  int flags() {
    return 0;
  }
}
