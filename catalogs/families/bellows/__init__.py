"""Bellows couplings, such as SIT SERVOPLUS."""
