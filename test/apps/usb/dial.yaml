bus: usb
name: Dial
vendorId: 0x1209
productId: 0x0007
serialNumber: G1
interfaces:
  - class: 3
    reportDescriptor: { hex: '06 00 ff 09 01 a1 01 c0' }
    endpoints:
      - { address: 0x82, type: interrupt, maxPacketSize: 8 }
