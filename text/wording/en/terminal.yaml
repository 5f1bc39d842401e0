# The command line's own words.
bad_column: "--column {text}: write \"HEADING=KEY\" or \"HEADING=ignore\", once for each heading."
stray_answer: "Leave out {word}: a yes or no is a switch, such as --keyway or --no-keyway."
no_duty: Give a duty file, or at least {flags}.
no_duty_after_code: Give a duty file after the order code, or at least {flags}.
least_flags: --driver-shaft and --driven-shaft, with --nominal-torque (or --power) and --speed. --holding-torque can replace torque and speed, and --motor also the driver shaft
codes_of_motors: --codes lists our parts, not motors.
no_web_extra: serve needs the web extra ({reason}).
install_web: "In the checkout, run: pip install \".[web]\""
cannot_listen: "Cannot listen on {address}: {reason}."
other_port: Try another --port.

incomplete: "The duty is not complete."
still_needed: "We still need this:"
your_choice: "Your choice"
choose_a_number: "Type a number from 1 to {most}, or your motor's name."
torque_or_power: "Give the torque in N·m, or the power with its unit, such as 7.5 kW."
one_of: "Choices: {choices}."
or_its_figures: "Type another name, or press Enter to give this motor's figures."
no_kind: "The kind of motor is not known. A start on the mains or a servo peaks higher."
next_time: "Next time, type:"
so_far: "Your answers so far:"
also_pass: "These pass too"
assumed: "Assumed"
other_misses: "These checks do not pass either"
nearest_miss: "The nearest miss"
whole_axis: "Whole axis: {frequency} Hz. The coupling causes {share} % of its elastic travel."
next_quote: "Add --verbose to see more. Next, write the model and the drawing:"
next_export: "Next, write the model and the drawing:"
next_select: "Add --verbose to see more. Next, look for a coupling that passes:"
next_advice: "Add --verbose to see more. Next, try the first advice:"
next_answer: "Next, put your figure in place of the dots:"
next_verbose: "Next, see every check with its figures:"
group_common: "Common flags"
group_options: "Options"
group_style: "Models, drawings and quotations"
