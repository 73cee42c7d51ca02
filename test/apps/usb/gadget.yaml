bus: usb
name: Gadget
vendorId: 0x1209
productId: 0x0002
serialNumber: G1
interfaces:
  - endpoints:
      - { address: 0x01 }
      - { address: 0x81 }
  - class: 3
    reportDescriptor: { hex: '06 00 ff 09 01 a1 01 c0' }
    endpoints:
      - { address: 0x82, type: interrupt, maxPacketSize: 8 }
controls:
  - { requestType: 0xc0, request: 1, send: 'v1.2' }
replies:
  - { to: 'ping', on: 0x81, send: 'pong', afterMillis: 50 }
  - { on: 0x81 }
repeats:
  - { everyMillis: 100, on: 0x82, send: { hex: '01 02 03' } }
