"""The configurator in the browser, and its HTTP routes. Private; it needs the `web` extra."""
