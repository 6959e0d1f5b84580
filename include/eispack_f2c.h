/* eispack: the Fortran symbols, for C that f2c translated or that calls Fortran by hand.
 *
 * Generated from src/ffi by `make generated`; do not edit. eispack.h documents the arguments.
 *
 * These agree with f2c's own declarations: no pointer is const, and a subroutine returns an int
 * that has no meaning. The compiler reports a conflict if f2c.h's `integer` and `logical` are not
 * eispack_int. For libseispack, translate with `f2c -R`, so that a REAL function returns a float.
 */

#ifndef EISPACK_F2C_H
#define EISPACK_F2C_H

#include "eispack.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Real symmetric matrices */
int trbak1_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *e, eispack_int *m,
    eispack_real *z);

/* EISPACK's four scalar helpers, which programs also call directly */
eispack_real pythag_(eispack_real *a, eispack_real *b);
eispack_real epslon_(eispack_real *x);
int cdiv_(eispack_real *ar, eispack_real *ai, eispack_real *br, eispack_real *bi, eispack_real *cr,
    eispack_real *ci);
int csroot_(eispack_real *xr, eispack_real *xi, eispack_real *yr, eispack_real *yi);

#ifdef __cplusplus
}
#endif

#endif
