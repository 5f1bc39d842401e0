# The example in each command's help. The tests run them.
select: --motor 1FK7042-2AF71 --driven-shaft 15
quote: --power "4 kW" --speed 1450 --motor-frame 112M --driven-shaft 24 --keyway -o out
check: '"GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12" --motor SGM7J-04A --driven-shaft 12'
replace: '"ROTEX GS 24 98 Sh-A 2.5-Ø24 2.5-Ø20" --nominal-torque 5 --speed 3000'
show: '"GESM 24/28 F20" "AES 24/28 R"'
list: servoplus
export: '"GESM 24/28 F20" --format step,dxf -o out'
batch: examples/enquiry.csv --prices examples/prices.csv -o out
project: select examples/labeller.yaml
project_check: examples/labeller.yaml
project_select: examples/labeller.yaml --standardise
project_import: examples/enquiry.csv -o machine.yaml
project_export: examples/labeller.yaml -o labeller
cache: show
install: freecad
serve: --prices examples/prices.csv --profile examples/profile.yaml
store: backup quotations.db backup.db
