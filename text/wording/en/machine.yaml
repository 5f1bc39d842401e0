# A project's export.
title: "Couplings: {name}"
footer: "{name}  ·  Page {page} of {pages}"
summary: "Drives with a coupling that passes: {passing} of {total}."
drives: Drives
drive: Drive
quantity: Qty
coupling: Coupling
verdict: Verdict
used: Used
missing: no coupling
error: invalid input
chart: Utilisation
chart_note: Each bar shows the check with the least reserve.
chart_mark: An orange mark is the largest utilisation that the drive allows.
problems: Problems
replacement: "This coupling passes: {code}."
warnings: Warnings
bom: Bill of materials
bom_note: "Distinct parts: {count}."
spares: Spare parts
spares_note: These are the flexible elements. The quantity is that in one machine.
order_code: Order code
description: Description
omitted: "Left out, because they have no coupling that passes: {names}."
omitted_row: "Left out: these drives have no coupling that passes"
edited_files: "These files are no longer part of the export. They were changed, so they were not deleted: {files}."
