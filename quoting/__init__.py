"""From a line of an enquiry to its result and its price; drafts and their store. Nothing here renders."""
