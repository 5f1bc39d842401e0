# Servo motors, from their makers' manuals: torques N·m, inertias kg·m², speeds rpm.
# The manuals' shaft sizes could not be read, so a duty gives the shaft. Add a motor only from its maker's own document.

# `names` may stand before a type. `ending` is what may follow it in a whole part number; its group `brake` marks one.
# `source` is a key of text/wording, which names the maker's document in each language.
makers:
  Yaskawa:
    source: drive.source_yaskawa
    names: [Yaskawa, Sigma-7, Σ-7]
    ending: '[0-9A-Z][A-D][26B](?:[1S]|(?P<brake>[CE]))'
  Mitsubishi:
    source: drive.source_mitsubishi
    names: [Mitsubishi Electric, Mitsubishi, MELSERVO]
    ending: '(?P<brake>B)?J?[KD]?(?:S100)?'

motors:
  SGM7J-A5A: {maker: Yaskawa, nominal_torque: 0.159, peak_torque: 0.557, inertia: 0.0395e-4, inertia_with_brake: 0.0475e-4, speed: 3000, max_speed: 6000}
  SGM7J-01A: {maker: Yaskawa, nominal_torque: 0.318, peak_torque: 1.11, inertia: 0.0659e-4, inertia_with_brake: 0.0739e-4, speed: 3000, max_speed: 6000}
  SGM7J-C2A: {maker: Yaskawa, nominal_torque: 0.477, peak_torque: 1.67, inertia: 0.0915e-4, inertia_with_brake: 0.0995e-4, speed: 3000, max_speed: 6000}
  SGM7J-02A: {maker: Yaskawa, nominal_torque: 0.637, peak_torque: 2.23, inertia: 0.263e-4, inertia_with_brake: 0.333e-4, speed: 3000, max_speed: 6000}
  SGM7J-04A: {maker: Yaskawa, nominal_torque: 1.27, peak_torque: 4.46, inertia: 0.486e-4, inertia_with_brake: 0.556e-4, speed: 3000, max_speed: 6000}
  SGM7J-06A: {maker: Yaskawa, nominal_torque: 1.91, peak_torque: 6.69, inertia: 0.8e-4, inertia_with_brake: 0.87e-4, speed: 3000, max_speed: 6000}
  SGM7J-08A: {maker: Yaskawa, nominal_torque: 2.39, peak_torque: 8.36, inertia: 1.59e-4, inertia_with_brake: 1.77e-4, speed: 3000, max_speed: 6000}
  SGM7A-15A: {maker: Yaskawa, nominal_torque: 4.9, peak_torque: 14.7, inertia: 2e-4, inertia_with_brake: 2.25e-4, speed: 3000, max_speed: 6000}
  SGM7A-20A: {maker: Yaskawa, nominal_torque: 6.36, peak_torque: 19.1, inertia: 2.47e-4, inertia_with_brake: 2.72e-4, speed: 3000, max_speed: 6000}
  SGM7A-25A: {maker: Yaskawa, nominal_torque: 7.96, peak_torque: 23.9, inertia: 3.19e-4, inertia_with_brake: 3.44e-4, speed: 3000, max_speed: 6000}
  SGM7A-30A: {maker: Yaskawa, nominal_torque: 9.8, peak_torque: 29.4, inertia: 7e-4, inertia_with_brake: 9.2e-4, speed: 3000, max_speed: 6000}
  SGM7A-40A: {maker: Yaskawa, nominal_torque: 12.6, peak_torque: 37.8, inertia: 9.6e-4, inertia_with_brake: 11.8e-4, speed: 3000, max_speed: 6000}
  SGM7A-50A: {maker: Yaskawa, nominal_torque: 15.8, peak_torque: 47.6, inertia: 12.3e-4, inertia_with_brake: 14.5e-4, speed: 3000, max_speed: 6000}
  SGM7A-70A: {maker: Yaskawa, nominal_torque: 22.3, peak_torque: 54, inertia: 12.3e-4, speed: 3000, max_speed: 6000}
  SGM7G-03A: {maker: Yaskawa, nominal_torque: 1.96, peak_torque: 5.88, inertia: 2.48e-4, inertia_with_brake: 2.73e-4, speed: 1500, max_speed: 3000}
  SGM7G-05A: {maker: Yaskawa, nominal_torque: 2.86, peak_torque: 8.92, inertia: 3.33e-4, inertia_with_brake: 3.58e-4, speed: 1500, max_speed: 3000}
  SGM7G-09A: {maker: Yaskawa, nominal_torque: 5.39, peak_torque: 14.2, inertia: 13.9e-4, inertia_with_brake: 16e-4, speed: 1500, max_speed: 3000}
  SGM7G-13A: {maker: Yaskawa, nominal_torque: 8.34, peak_torque: 23.3, inertia: 19.9e-4, inertia_with_brake: 22e-4, speed: 1500, max_speed: 3000}
  SGM7G-20A: {maker: Yaskawa, nominal_torque: 11.5, peak_torque: 28.7, inertia: 26e-4, inertia_with_brake: 28.1e-4, speed: 1500, max_speed: 3000}
  HG-KN13: {maker: Mitsubishi, nominal_torque: 0.32, peak_torque: 0.95, inertia: 0.0783e-4, inertia_with_brake: 0.0843e-4, speed: 3000, max_speed: 5000}
  HG-KN23: {maker: Mitsubishi, nominal_torque: 0.64, peak_torque: 1.9, inertia: 0.225e-4, inertia_with_brake: 0.247e-4, speed: 3000, max_speed: 5000}
  HG-KN43: {maker: Mitsubishi, nominal_torque: 1.3, peak_torque: 3.8, inertia: 0.375e-4, inertia_with_brake: 0.397e-4, speed: 3000, max_speed: 5000}
  HG-KN73: {maker: Mitsubishi, nominal_torque: 2.4, peak_torque: 7.2, inertia: 1.28e-4, inertia_with_brake: 1.39e-4, speed: 3000, max_speed: 5000}
