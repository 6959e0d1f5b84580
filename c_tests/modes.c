/* A chain of springs in which every other node is massless, in arrays with a spare row. */

#include "check.h"

enum { MASSES = 20, N = 2 * MASSES, NM = N + 1, MB = 2, WANTED = 3 };

int main(void)
{
    double k[MB][NM], m[MB][NM], w[N], z[WANTED][NM];
    const double pi = acos(-1.0);
    int found;

    for (int i = 0; i < N; i++) {
        k[1][i] = i + 1 < N ? 2 : 1, m[1][i] = i % 2;
        if (i > 0)
            k[0][i] = -1, m[0][i] = 0;
    }
    CHECK_OK(eispack_select_band_pencil(NM, N, MB, *k, *m, EISPACK_SMALLEST, 0, WANTED, 0, 0, WANTED,
                                        &found, w, *z));
    CHECK(found == WANTED);
    for (int j = 0; j < WANTED; j++) {
        /* Two springs in a row are one of half the stiffness. */
        const double angle = (2 * j + 1) * pi / (2 * MASSES + 1);
        CHECK_NEAR(w[j], 1 - cos(angle), 1e-15);
        CHECK_NEAR(fabs(z[j][1]), 2 * sin(angle) / sqrt(2 * MASSES + 1), 1e-13);
        CHECK_NEAR(z[j][0], z[j][1] / 2, 1e-13);
    }

    CHECK_STATUS(eispack_select_band_pencil(NM, N, MB, *k, *m, EISPACK_SMALLEST, 0, N, 0, 0, N,
                                            &found, w, NULL),
                 EISPACK_TOO_FEW_FINITE);
    CHECK(found == MASSES);
    CHECK_STATUS(eispack_select_band_pencil(NM, N, MB, *m, *m, EISPACK_ALL, 0, 0, 0, 0, N, &found, w,
                                            NULL),
                 EISPACK_SINGULAR_PENCIL);
    CHECK_STATUS(eispack_select_band_pencil(N - 1, N, MB, *k, *m, EISPACK_ALL, 0, 0, 0, 0, N, &found,
                                            w, NULL),
                 EISPACK_BAD_ARGUMENT);
    return check_result();
}
