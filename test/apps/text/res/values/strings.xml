<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="styled">Plain <b>bold</b> <i>italic</i> <u>under</u> x<sup>2</sup></string>
  <string name="long_text">The quick brown fox jumps over the lazy dog, and then it runs along the river until the sun goes down behind the hills, where nobody has seen it since.</string>
</resources>
