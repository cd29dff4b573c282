"""Speech in and speech out. Everything here needs the `speech` extra, and works offline."""
