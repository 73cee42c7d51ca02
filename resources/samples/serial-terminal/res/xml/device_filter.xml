<?xml version="1.0" encoding="utf-8"?>
<resources>
  <!-- CDC-ACM, and the FT232R -->
  <usb-device class="2" subclass="2" />
  <usb-device vendor-id="1027" product-id="24577" />
</resources>
