"""A machine's drives in one file: checking, selecting, standardising, importing and exporting."""
