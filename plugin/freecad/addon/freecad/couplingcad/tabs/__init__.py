"""The parts of the task panel: its two tabs, and the preview that they drive."""
