# The calculation pages of a quote.
title: Coupling selection
verdict_pass: This coupling passes the duty.
verdict_fail: This coupling does not pass the duty.
verdict_unverified: The catalogue does not cover this duty, so the coupling does not pass.
warnings: Warnings
duty: Duty
derived: Derived figures
assumptions: Assumptions
checks: Checks
figures: Dynamics and installation
plot: Torque amplification
alternatives: Alternatives that pass
candidates: Comparison
column_code: Order code
column_size: "Ø × L\nmm"
column_mass: "Mass\nkg"
column_inertia: "Inertia\nkg·cm²"
column_stiffness: "Stiffness\nN·m/rad"
column_price: "List price\neach"
comparison_note: "The coupling of this calculation is in bold. The stiffness is torsional. A dash stands for a value that is not listed."
drive_title: "{title}: {name}"
notes: Notes
mounting: Mounting
used_of: "{required} of {available} {unit}"
against: "{required} against {available} {unit}"
with: with
date: "{year}-{month}-{day}"
not_checked: "Not checked, because the duty lacks their input: {checks}."
size: Ø{diameter} × {length} mm
allows: "allows {axial} mm axial, {radial} mm radial, {angular}° angular"
allows_no_axial: "allows {radial} mm radial, {angular}° angular; axial not rated"
allows_unrated: misalignment not rated
twists: twists {angle}° at the peak
holds: holds a peak of up to {limit} N·m
running: "In service: {gain} at {speed} rpm"
plot_x: Speed, as excitations a minute (rpm)
plot_y: Amplification
page: Page {page} of {pages}
disclaimer: Calculated from the maker's catalogue by couplingcad, which is independent of the maker. The result holds for this duty only.
