//! Left vectors, mixed units and heavily damped problems.
