format_version: 1
name: Labeller 400
defaults: {temperature: 45, max_utilisation: 80}
drives:
  X:
    motor: SGM7J-04A
    driven_shaft: 12
    quantity: 2
    order_code: GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12
  Z:
    motor: SGM7J-04A  # was SGM7J-08A
    driven_shaft: 16
    order_code: GESA 24/28 F19 + AES 24/28 R + GESA 24/28 F16
  Flap: {motor: SGM7J-02A, driven_shaft: 12, order_code: GSP 16 MF 14 + GSP 16 S + GSP 16 MF 12}
