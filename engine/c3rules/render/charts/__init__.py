"""Charts as SVG. The geometry is worked out here, and the templates draw it."""
