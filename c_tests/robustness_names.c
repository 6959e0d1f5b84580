/* A program keeps its own routines of names that the library has too, and the library's drivers do
 * not call them. With the static library, the test is also that this links. */

#include <string.h>

#include "symmetric_problem.h"

#define N 40

static int own_calls;

#define OWN(name) \
    void name(void) { own_calls++; }

OWN(pythag_) OWN(epslon_) OWN(cdiv_) OWN(csroot_) OWN(svd_) OWN(cg_) OWN(hqr_) OWN(jacobi_)
OWN(tred2_) OWN(tql2_) OWN(balanc_) OWN(elmhes_) OWN(hqr2_) OWN(ch_) OWN(rt_) OWN(bisect_)

void rs_(const int *nm, const int *n, double *a, double *w, const int *matz, double *z, double *fv1,
         double *fv2, int *ierr);
void rg_(const int *nm, const int *n, double *a, double *wr, double *wi, const int *matz, double *z,
         int *iv1, double *fv1, int *ierr);

int main(void)
{
    static double a[N * N], copy[N * N], z[N * N], w[N], wi[N], fv1[N], fv2[N];
    const int n = N, matz = 1;
    int iv1[N], ierr = -1;
    fill_symmetric(N, a, 1, 1);

    rs_(&n, &n, a, w, &matz, z, fv1, fv2, &ierr);
    CHECK(ierr == 0 && are_eigenpairs(N, a, w, z));
    memcpy(copy, a, sizeof a);
    rg_(&n, &n, copy, w, wi, &matz, z, iv1, fv1, &ierr);
    CHECK(ierr == 0 && are_eigenpairs(N, a, w, z));

    /* The C twins of the replaced routines are still the library's. */
    CHECK_OK(eispack_jacobi(N, N, a, w, 1, z, NULL, NULL));
    CHECK(are_eigenpairs(N, a, w, z));
    CHECK_NEAR(eispack_pythag(3, 4), 5, 0);
    CHECK(own_calls == 0);

    pythag_(), svd_(), cg_(), hqr_(), jacobi_();
    CHECK(own_calls == 5);
    return check_result();
}
