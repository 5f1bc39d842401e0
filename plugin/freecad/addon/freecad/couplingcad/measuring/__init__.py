"""What the add-on measures in the model, beyond a shaft end's place and size. Lengths are in mm."""
