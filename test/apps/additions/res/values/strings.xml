<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="greeting">Hello %1$s, %2$d new</string>
  <string name="styled">Go <b>home</b></string>
  <string name="key">sync_key</string>
  <string-array name="sizes">
    <item>Small</item>
    <item>Large</item>
  </string-array>
</resources>
