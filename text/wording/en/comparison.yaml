# The comparison of two revisions of a quotation. Its reader is the seller.
title: Changes since revision {revision} ({count})
no_changes: Nothing has changed since revision {revision}.
field: What has changed
revision: Revision {revision}
added: Added
removed: Removed
earlier_item: "{item} of {revision}"
line_total: Line total
discount_exempt: Exempt from the discount
left_out: Entries named as not covered
incomplete: "{total} (incomplete)"
