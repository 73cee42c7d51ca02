<?xml version="1.0" encoding="utf-8"?>
<resources>
  <usb-device vendor-id="4617" product-id="0x0007" class="3" subclass="0" />
  <usb-device vendor-id="9025" class="8" />
</resources>
