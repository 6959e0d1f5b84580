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
int rs_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *w, eispack_int *matz,
    eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);
int rsm_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *w, eispack_int *m,
    eispack_real *z, eispack_real *fwork, eispack_int *iwork, eispack_int *ierr);
int rsp_(eispack_int *nm, eispack_int *n, eispack_int *nv, eispack_real *a, eispack_real *w,
    eispack_int *matz, eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);
int tred1_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *d, eispack_real *e,
    eispack_real *e2);
int tred2_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *d, eispack_real *e,
    eispack_real *z);
int tred3_(eispack_int *n, eispack_int *nv, eispack_real *a, eispack_real *d, eispack_real *e,
    eispack_real *e2);
int trbak1_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *e, eispack_int *m,
    eispack_real *z);
int trbak3_(eispack_int *nm, eispack_int *n, eispack_int *nv, eispack_real *a, eispack_int *m,
    eispack_real *z);

/* Complex Hermitian matrices */
int ch_(eispack_int *nm, eispack_int *n, eispack_real *ar, eispack_real *ai, eispack_real *w,
    eispack_int *matz, eispack_real *zr, eispack_real *zi, eispack_real *fv1, eispack_real *fv2,
    eispack_real *fm1, eispack_int *ierr);
int htridi_(eispack_int *nm, eispack_int *n, eispack_real *ar, eispack_real *ai, eispack_real *d,
    eispack_real *e, eispack_real *e2, eispack_real *tau);
int htrid3_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *d, eispack_real *e,
    eispack_real *e2, eispack_real *tau);
int htribk_(eispack_int *nm, eispack_int *n, eispack_real *ar, eispack_real *ai, eispack_real *tau,
    eispack_int *m, eispack_real *zr, eispack_real *zi);
int htrib3_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *tau, eispack_int *m,
    eispack_real *zr, eispack_real *zi);

/* Symmetric tridiagonal matrices: all eigenvalues and vectors */
int rst_(eispack_int *nm, eispack_int *n, eispack_real *w, eispack_real *e, eispack_int *matz,
    eispack_real *z, eispack_int *ierr);
int tql1_(eispack_int *n, eispack_real *d, eispack_real *e, eispack_int *ierr);
int tql2_(eispack_int *nm, eispack_int *n, eispack_real *d, eispack_real *e, eispack_real *z,
    eispack_int *ierr);
int tqlrat_(eispack_int *n, eispack_real *d, eispack_real *e2, eispack_int *ierr);
int imtql1_(eispack_int *n, eispack_real *d, eispack_real *e, eispack_int *ierr);
int imtql2_(eispack_int *nm, eispack_int *n, eispack_real *d, eispack_real *e, eispack_real *z,
    eispack_int *ierr);
int imtqlv_(eispack_int *n, eispack_real *d, eispack_real *e, eispack_real *e2, eispack_real *w,
    eispack_int *ind, eispack_int *ierr, eispack_real *rv1);

/* Symmetric tridiagonal matrices: some eigenvalues and vectors */
int bisect_(eispack_int *n, eispack_real *eps1, eispack_real *d, eispack_real *e, eispack_real *e2,
    eispack_real *lb, eispack_real *ub, eispack_int *mm, eispack_int *m, eispack_real *w,
    eispack_int *ind, eispack_int *ierr, eispack_real *rv4, eispack_real *rv5);
int tridib_(eispack_int *n, eispack_real *eps1, eispack_real *d, eispack_real *e, eispack_real *e2,
    eispack_real *lb, eispack_real *ub, eispack_int *m11, eispack_int *m, eispack_real *w,
    eispack_int *ind, eispack_int *ierr, eispack_real *rv4, eispack_real *rv5);
int ratqr_(eispack_int *n, eispack_real *eps1, eispack_real *d, eispack_real *e, eispack_real *e2,
    eispack_int *m, eispack_real *w, eispack_int *ind, eispack_real *bd, eispack_int *type,
    eispack_int *idef, eispack_int *ierr);
int tinvit_(eispack_int *nm, eispack_int *n, eispack_real *d, eispack_real *e, eispack_real *e2,
    eispack_int *m, eispack_real *w, eispack_int *ind, eispack_real *z, eispack_int *ierr,
    eispack_real *rv1, eispack_real *rv2, eispack_real *rv3, eispack_real *rv4, eispack_real *rv6);
int tsturm_(eispack_int *nm, eispack_int *n, eispack_real *eps1, eispack_real *d, eispack_real *e,
    eispack_real *e2, eispack_real *lb, eispack_real *ub, eispack_int *mm, eispack_int *m,
    eispack_real *w, eispack_real *z, eispack_int *ierr, eispack_real *rv1, eispack_real *rv2,
    eispack_real *rv3, eispack_real *rv4, eispack_real *rv5, eispack_real *rv6);

/* Symmetric band matrices */
int rsb_(eispack_int *nm, eispack_int *n, eispack_int *mb, eispack_real *a, eispack_real *w,
    eispack_int *matz, eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);
int bandr_(eispack_int *nm, eispack_int *n, eispack_int *mb, eispack_real *a, eispack_real *d,
    eispack_real *e, eispack_real *e2, eispack_int *matz, eispack_real *z);
int bandv_(eispack_int *nm, eispack_int *n, eispack_int *mbw, eispack_real *a, eispack_real *e21,
    eispack_int *m, eispack_real *w, eispack_real *z, eispack_int *ierr, eispack_int *nv,
    eispack_real *rv, eispack_real *rv6);
int bqr_(eispack_int *nm, eispack_int *n, eispack_int *mb, eispack_real *a, eispack_real *t,
    eispack_real *r, eispack_int *ierr, eispack_int *nv, eispack_real *rv);

/* Tridiagonal matrices whose opposite entries have the same sign */
int rt_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *w, eispack_int *matz,
    eispack_real *z, eispack_real *fv1, eispack_int *ierr);
int figi_(eispack_int *nm, eispack_int *n, eispack_real *t, eispack_real *d, eispack_real *e,
    eispack_real *e2, eispack_int *ierr);
int figi2_(eispack_int *nm, eispack_int *n, eispack_real *t, eispack_real *d, eispack_real *e,
    eispack_real *z, eispack_int *ierr);
int bakvec_(eispack_int *nm, eispack_int *n, eispack_real *t, eispack_real *e, eispack_int *m,
    eispack_real *z, eispack_int *ierr);

/* Symmetric-definite pencils */
int rsg_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *w,
    eispack_int *matz, eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);
int rsgab_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *w,
    eispack_int *matz, eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);
int rsgba_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *w,
    eispack_int *matz, eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);
int reduc_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *dl,
    eispack_int *ierr);
int reduc2_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *dl,
    eispack_int *ierr);
int rebak_(eispack_int *nm, eispack_int *n, eispack_real *b, eispack_real *dl, eispack_int *m,
    eispack_real *z);
int rebakb_(eispack_int *nm, eispack_int *n, eispack_real *b, eispack_real *dl, eispack_int *m,
    eispack_real *z);

/* Real and complex general matrices: the drivers and the QR iteration */
int rg_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *wr, eispack_real *wi,
    eispack_int *matz, eispack_real *z, eispack_int *iv1, eispack_real *fv1, eispack_int *ierr);
int hqr_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *h,
    eispack_real *wr, eispack_real *wi, eispack_int *ierr);
int hqr2_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *h,
    eispack_real *wr, eispack_real *wi, eispack_real *z, eispack_int *ierr);
int cg_(eispack_int *nm, eispack_int *n, eispack_real *ar, eispack_real *ai, eispack_real *wr,
    eispack_real *wi, eispack_int *matz, eispack_real *zr, eispack_real *zi, eispack_real *fv1,
    eispack_real *fv2, eispack_real *fv3, eispack_int *ierr);
int comqr_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *hr,
    eispack_real *hi, eispack_real *wr, eispack_real *wi, eispack_int *ierr);
int comqr2_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *ortr,
    eispack_real *orti, eispack_real *hr, eispack_real *hi, eispack_real *wr, eispack_real *wi,
    eispack_real *zr, eispack_real *zi, eispack_int *ierr);

/* Real general matrices: the steps before and after the QR iteration */
int balanc_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_int *low, eispack_int *igh,
    eispack_real *scale);
int balbak_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh,
    eispack_real *scale, eispack_int *m, eispack_real *z);
int elmhes_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *a,
    eispack_int *int_);
int eltran_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *a,
    eispack_int *int_, eispack_real *z);
int elmbak_(eispack_int *nm, eispack_int *low, eispack_int *igh, eispack_real *a, eispack_int *int_,
    eispack_int *m, eispack_real *z);
int orthes_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *a,
    eispack_real *ort);
int ortran_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *a,
    eispack_real *ort, eispack_real *z);
int ortbak_(eispack_int *nm, eispack_int *low, eispack_int *igh, eispack_real *a, eispack_real *ort,
    eispack_int *m, eispack_real *z);
int invit_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *wr, eispack_real *wi,
    eispack_int *select, eispack_int *mm, eispack_int *m, eispack_real *z, eispack_int *ierr,
    eispack_real *rm1, eispack_real *rv1, eispack_real *rv2);

/* Complex general matrices: the steps before and after the QR iteration, and the LR iteration */
int cbal_(eispack_int *nm, eispack_int *n, eispack_real *ar, eispack_real *ai, eispack_int *low,
    eispack_int *igh, eispack_real *scale);
int cbabk2_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh,
    eispack_real *scale, eispack_int *m, eispack_real *zr, eispack_real *zi);
int comhes_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *ar,
    eispack_real *ai, eispack_int *int_);
int combak_(eispack_int *nm, eispack_int *low, eispack_int *igh, eispack_real *ar, eispack_real *ai,
    eispack_int *int_, eispack_int *m, eispack_real *zr, eispack_real *zi);
int corth_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *ar,
    eispack_real *ai, eispack_real *ortr, eispack_real *orti);
int cortb_(eispack_int *nm, eispack_int *low, eispack_int *igh, eispack_real *ar, eispack_real *ai,
    eispack_real *ortr, eispack_real *orti, eispack_int *m, eispack_real *zr, eispack_real *zi);
int comlr_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_real *hr,
    eispack_real *hi, eispack_real *wr, eispack_real *wi, eispack_int *ierr);
int comlr2_(eispack_int *nm, eispack_int *n, eispack_int *low, eispack_int *igh, eispack_int *int_,
    eispack_real *hr, eispack_real *hi, eispack_real *wr, eispack_real *wi, eispack_real *zr,
    eispack_real *zi, eispack_int *ierr);
int cinvit_(eispack_int *nm, eispack_int *n, eispack_real *ar, eispack_real *ai, eispack_real *wr,
    eispack_real *wi, eispack_int *select, eispack_int *mm, eispack_int *m, eispack_real *zr,
    eispack_real *zi, eispack_int *ierr, eispack_real *rm1, eispack_real *rm2, eispack_real *rv1,
    eispack_real *rv2);

/* Real general pencils */
int rgg_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *alfr,
    eispack_real *alfi, eispack_real *beta, eispack_int *matz, eispack_real *z, eispack_int *ierr);
int qzhes_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_int *matz,
    eispack_real *z);
int qzit_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *eps1,
    eispack_int *matz, eispack_real *z, eispack_int *ierr);
int qzval_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *alfr,
    eispack_real *alfi, eispack_real *beta, eispack_int *matz, eispack_real *z);
int qzvec_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *b, eispack_real *alfr,
    eispack_real *alfi, eispack_real *beta, eispack_real *z);

/* The singular value decomposition and least squares */
int svd_(eispack_int *nm, eispack_int *m, eispack_int *n, eispack_real *a, eispack_real *w,
    eispack_int *matu, eispack_real *u, eispack_int *matv, eispack_real *v, eispack_int *ierr,
    eispack_real *rv1);
int minfit_(eispack_int *nm, eispack_int *m, eispack_int *n, eispack_real *a, eispack_real *w,
    eispack_int *ip, eispack_real *b, eispack_int *ierr, eispack_real *rv1);

/* Jacobi's method under the arguments of `rs` */
int jacobi_(eispack_int *nm, eispack_int *n, eispack_real *a, eispack_real *w, eispack_int *matz,
    eispack_real *z, eispack_real *fv1, eispack_real *fv2, eispack_int *ierr);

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
