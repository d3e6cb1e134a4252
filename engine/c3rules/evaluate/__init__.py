"""Works out the names that are asked for, and keeps the trace of each."""
