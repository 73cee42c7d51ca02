# A board that answers a greeting and prints a reading twice a second.
bus: serial
name: Thermometer
vendorId: 0x2341
productId: 0x0043
replies:
  - to: level
    send: "ready\n"
    afterMillis: 20
  - to: { hex: '02 ff' }
    send: { hex: '06' }
repeats:
  - everyMillis: 500
    send: "celsius: 21.5\n"
