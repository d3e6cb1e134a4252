"""A typed graph of one calculation. This is the only place that knows what a formula means."""
