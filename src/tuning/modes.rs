//! The block sizes of the search for a band pencil's modes.
