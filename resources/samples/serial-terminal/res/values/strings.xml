<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="name">Serial Terminal</string>
  <string name="no_device">No device</string>
  <string name="plug_in">Plug in a CDC-ACM or FTDI serial device</string>
  <string name="not_allowed">Tap here to allow access</string>
  <string name="busy">It could not be opened. Tap here to try again</string>
  <string name="summary">%1$s · %2$04x:%3$04x · %4$d B out · %5$d B in</string>
  <string name="connected">Connected</string>
  <string name="disconnected">Disconnected</string>
  <string name="refused">The device did not take that</string>
  <string name="bad_hex">Write pairs of hex digits, such as 0a ff</string>
  <string name="text_hint">Type a line</string>
  <string name="hex_hint">Type bytes, such as 0a ff</string>
  <string name="baud_rate">Baud rate</string>
  <string name="dtr">DTR</string>
  <string name="rts">RTS</string>
  <string name="hex">Hex</string>
  <string name="clear">Clear</string>
  <string name="send">Send</string>
</resources>
