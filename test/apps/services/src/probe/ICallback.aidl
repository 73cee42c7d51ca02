package probe;

interface ICallback {
  String thread();
}
