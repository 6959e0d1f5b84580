/* The methods beyond EISPACK, as a C program sees them: options, NULL arguments and callbacks. */

#include "check.h"

static const double S[9] = {4, 1, 4, 1, 10, 1, 4, 1, 10};
static const double S_VALUES[3] = {1.9745091369, 9.3483852260, 12.6771056371};

/* y = (S - shift I) x */
static int multiply(int n, const double *x, double *y, void *context)
{
    const double shift = *(const double *)context;
    for (int i = 0; i < n; i++) {
        y[i] = -shift * x[i];
        for (int j = 0; j < n; j++)
            y[i] += S[i + 3 * j] * x[j];
    }
    return 0;
}

/* F(w) = S - exp(w) I. It calls the library, as a callback may. */
static int evaluate(int nm, int n, int derivative, double lr, double li, double *fr, double *fi,
                    void *context)
{
    double w[3];
    (void)li, (void)fi, (void)context;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            fr[i + nm * j] = (derivative ? 0 : S[i + 3 * j]) - (i == j ? exp(lr) : 0);
    return eispack_jacobi(3, 3, S, w, 0, NULL, NULL, NULL);
}

static void callbacks(void)
{
    double shift = 12, w, x[3] = {0, 0, 0}, residual;
    int steps;
    CHECK_OK(eispack_power(EISPACK_AITKEN, 0, 3, NULL, multiply, &shift, 0, 0, &w, x, &steps,
                           &residual));
    CHECK_NEAR(w + shift, S_VALUES[0], 1e-10);
    CHECK(steps > 1 && residual < 1e-12);

    CHECK_OK(eispack_nonlinear(EISPACK_NEWTON, 3, evaluate, NULL, 2.2, 0, 0, 0, &w, NULL, x, NULL,
                               NULL, NULL));
    CHECK_NEAR(exp(w), S_VALUES[1], 1e-10);
}

static void jacobi_in_place(void)
{
    enum { N = 40 };
    static double a[N * N], z[N * N];
    double w[N];
    uint64_t seed = 1;
    for (int j = 0; j < N; j++)
        for (int i = j; i < N; i++)
            z[i + N * j] = a[i + N * j] = a[j + N * i] = check_random(&seed);
    CHECK_OK(eispack_jacobi(N, N, z, w, 1, z, NULL, NULL));
    for (int j = 0; j < N; j++) {
        double first = 0;
        for (int k = 0; k < N; k++)
            first += a[N * k] * z[k + N * j];
        CHECK_NEAR(first, w[j] * z[N * j], 1e-13);
    }
}

static void selection(void)
{
    double w[2], z[6];
    int m;
    CHECK_STATUS(eispack_select_symmetric(3, 3, S, NULL, EISPACK_INTERVAL, 0, 0, 0, HUGE_VAL, 2, &m,
                                          w, z, NULL),
                 EISPACK_NO_ROOM);
    CHECK(m == 3);
    CHECK_OK(eispack_select_symmetric(3, 3, S, NULL, EISPACK_LARGEST, 0, 2, 0, 0, 2, &m, w, z, NULL));
    CHECK(m == 2);
    CHECK_NEAR(w[0], S_VALUES[1], 1e-10);
    CHECK_NEAR(z[0] / z[1], -0.17184, 1e-5);
}

static void named_failures(void)
{
    const double jordan[4] = {1, 0, 1, 1}, rotation[4] = {0, 1, -1, 0}, identity[4] = {1, 0, 0, 1};
    double wr[2], wi[2], c[3], x[2] = {1, 0};
    CHECK_STATUS(eispack_left_vectors(2, 2, jordan, NULL, wr, wi, NULL, NULL, NULL, NULL, NULL),
                 EISPACK_DEFECTIVE);
    CHECK_STATUS(eispack_power(EISPACK_PLAIN, 2, 2, rotation, NULL, NULL, 0, 0, wr, x, NULL, NULL),
                 EISPACK_NO_DOMINANT_EIGENVALUE);
    CHECK_STATUS(eispack_characteristic(EISPACK_KRYLOV, 2, 2, identity, c, NULL),
                 EISPACK_DEROGATORY);
}

int main(void)
{
    callbacks();
    jacobi_in_place();
    selection();
    named_failures();
    return check_result();
}
