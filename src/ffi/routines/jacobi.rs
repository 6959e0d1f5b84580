//! Jacobi's method, with the arguments of `rs`.
