/* A user's program, which knows LAPACK's interface and no header. */

#include <stddef.h>

void dsyev_(const char *jobz, const char *uplo, const int *n, double *a, const int *lda, double *w,
            double *work, const int *lwork, int *info, size_t jobz_length, size_t uplo_length);

int main(void)
{
    double a[4] = {2, 1, 1, 2}, w[2], work[5];
    int n = 2, lwork = 5, info;
    dsyev_("V", "L", &n, a, &n, w, work, &lwork, &info, 1, 1);
    return !(info == 0 && w[1] > 3 - 1e-14 && w[1] < 3 + 1e-14);
}
