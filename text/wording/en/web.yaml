# The configurator's page.
tagline: From the drive to a checked coupling
examples: Start from an example
servo-ball-screw: Servo ball screw
motor-on-screw-axis: Motor on a screw axis
bellows-rotary-table: Rotary table
screw-compressor: Compressor
gantry-line-shaft: Line shaft
enquiry: Quote a whole enquiry
needed: This is needed.
select: Select coupling
for_quote: For the quote
code: Or paste an order code
start: Describe the drive, or pick an example
still_needed: Please tell us a little more
ask_motor: Type a part of the motor's name, or describe the motor.
ask_holding_torque: Give the holding torque from the stepper's datasheet.
ask_motor_frame: Give the frame from the motor's nameplate, such as 132S or 215T.
ask_mechanism: Choose what the coupling drives.
ask_replace: Give the code of the old coupling.
more_motors: "{count} more. Type on to narrow the list."
only_soft: Only a soft coupling passes
compose: Or compose one from the range
show_composed: Show this coupling
no_link: None
from_to: "{what}: {least} to {most}"
rebored: "{code} did not fit the new shafts, so its bores have changed."
dropped: "{code} does not pass the changed duty, so it is no longer chosen."
take_rebored: Change its bores to my shafts
take_best: Show the best coupling
quantity: Quantity
bad_quantity: Give a whole number from 1 to {most}.
list_price: List price each, without tax
price_on_request: Price on request
in_one_day: in 1 day
in_days: in {days} days
prices_unreadable: The price list cannot be read at present, so there are no prices. Tell whoever runs this server.
add_to: "Add to quotation: {draft}"
add_to_new: Add to quotation (new)
target: Quotation
new_draft: A new one
unnamed_draft: Draft of {time}
target_has_changed: That draft now names another customer, so nothing was added. Check the button, and click again.
not_added: Nothing was added. Correct the input, or choose a coupling that passes.
not_downloaded: There is no file for this input. Correct it, and click again.
peak_limits: These couplings pass, by the peak torque
peak_limit: up to {value} N·m
added: "Added, with a quantity of {quantity}."
open_quotation: Open the quotation
mend: Something in the input is not right
stale_click: The page changed before your click arrived, so nothing was done. Check it, and click again.
candidates: Couplings that pass, best first
why_not: Why others fail
nearest: The nearest misses
not_checked: Not checked. Give a duty and a whole coupling to check it.
model: 3D model
drawing: Drawing
turn: Drag to turn, scroll to zoom.
explode: Explode
pack: Quote pack (zip)
full: full
simple: simple
envelope: envelope
independent: Independent of SIT, Gates, Rathi and KTR. Detail that their catalogues do not print is approximate.

# The routes' errors.
what_parameter: parameter
no_parameters: This route takes no parameters.
one_format: Ask for one format at a time.
search_is_for_motors: search goes with family=motors.
quantity_needs_prices: A quantity needs format=zip, and a server with a price list.
busy: The server is busy. Try again in a moment.
failed: The server failed.

# For whoever starts the server.
no_password: There is no login. Anyone who can reach {host} can use this server. {variable} sets a password.
password_in_clear: The password crosses the network unencrypted, unless a proxy with TLS stands in front of {host}.
store_needs_password: A server that keeps quotations does not listen on '{host}' without a password.
set_password: Set the environment variable {variable}, or listen on 127.0.0.1.
