/* Batches of singular value decompositions and of general matrices, with known answers. */

#include "check.h"

enum { COUNT = 21, BAD = 13 };

/* Matrix k has the rows (0, -3k), (4k, 0) and (0, 0), so its singular values are 4k and 3k. */
static void singular_values(void)
{
    double a[COUNT][6] = {{0}}, s[COUNT][2], u[COUNT][9], vt[COUNT][4];
    int status[COUNT];
    for (int k = 0; k < COUNT; k++) {
        a[k][1] = k == BAD ? NAN : 4 * k;
        a[k][3] = -3 * k;
    }
    CHECK_STATUS(eispack_sorted_svd_batch(3, 3, 2, COUNT, 6, *a, *s, 3, 9, *u, 2, 2, 4, *vt, status),
                 EISPACK_NOT_FINITE);
    CHECK(status[BAD] == EISPACK_NOT_FINITE && isnan(s[BAD][0]));
    for (int k = 0; k < COUNT; k++) {
        if (k == BAD)
            continue;
        CHECK(status[k] == 0);
        CHECK_NEAR(s[k][0], 4 * k, 1e-13);
        CHECK_NEAR(s[k][1], 3 * k, 1e-13);
        CHECK_NEAR(fabs(u[k][8]), 1, 1e-14);
        for (int j = 0; j < 2; j++)
            for (int i = 0; i < 3; i++)
                CHECK_NEAR(u[k][i] * s[k][0] * vt[k][2 * j] + u[k][3 + i] * s[k][1] * vt[k][2 * j + 1],
                           a[k][i + 3 * j], 1e-13);
    }
    CHECK_STATUS(eispack_sorted_svd_batch(3, 3, 2, COUNT, 6, *a, *s, 3, 8, *u, 0, 0, 0, NULL, status),
                 EISPACK_BAD_ARGUMENT);
}

/* A rotation of the plane by t has the eigenvalues cos t + i sin t and its conjugate. */
static void rotations(void)
{
    double a[COUNT][4], zero[COUNT][4] = {{0}}, wr[COUNT][2], wi[COUNT][2], z[COUNT][4];
    int status[COUNT];
    for (int k = 0; k < COUNT; k++) {
        a[k][0] = a[k][3] = cos(0.1 * (k + 1));
        a[k][1] = sin(0.1 * (k + 1));
        a[k][2] = -a[k][1];
    }
    CHECK_OK(eispack_rg_batch(2, 2, COUNT, 4, *a, *wr, *wi, 1, *z, status));
    for (int k = 0; k < COUNT; k++) {
        CHECK_NEAR(wr[k][0], a[k][0], 1e-14);
        CHECK_NEAR(wi[k][0], a[k][1], 1e-14);
        CHECK_NEAR(hypot(z[k][0], z[k][2]), sqrt(0.5), 1e-14);
        CHECK_NEAR(hypot(z[k][1], z[k][3]), sqrt(0.5), 1e-14);
    }
    CHECK_OK(eispack_cg_batch(2, 2, COUNT, 4, *a, *zero, *wr, *wi, 0, NULL, NULL, status));
    for (int k = 0; k < COUNT; k++) {
        CHECK_NEAR(wr[k][1], a[k][0], 1e-14);
        CHECK_NEAR(fabs(wi[k][1]), a[k][1], 1e-14);
    }
}

int main(void)
{
    singular_values();
    rotations();
    return check_result();
}
