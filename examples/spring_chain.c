/* The vibration modes of a chain of unit masses and springs between two walls.
 *
 * The masses obey x'' = -K x, so each eigenvalue of the stiffness matrix K is the square of a
 * frequency, and its eigenvector is the shape of that mode. */

#include <float.h>
#include <math.h>
#include <stdio.h>

#include <eispack.h>

enum { N = 8 };

static double stiffness(int i, int j)
{
    return i == j ? 2 : i == j + 1 || j == i + 1 ? -1 : 0;
}

/* The largest entry of K z - w z. */
static double residual(double w, const double *z)
{
    double largest = 0;
    for (int i = 0; i < N; i++) {
        double entry = -w * z[i];
        for (int j = 0; j < N; j++)
            entry += stiffness(i, j) * z[j];
        if (!(fabs(entry) <= largest))
            largest = fabs(entry);
    }
    return largest;
}

int main(void)
{
    const double pi = acos(-1.0), tolerance = 10 * N * DBL_EPSILON;
    double k[N * N], w[N], z[N * N];
    int wrong = 0;

    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            k[i + j * N] = stiffness(i, j);

    if (eispack_rs(N, N, k, w, 1, z, NULL, NULL) != 0) {
        fprintf(stderr, "%s\n", eispack_last_error());
        return 1;
    }

    printf("mode  eigenvalue      frequency       exact frequency  residual\n");
    for (int j = 0; j < N; j++) {
        double exact = 2 * sin((j + 1) * pi / (2 * (N + 1))), r = residual(w[j], z + j * N);
        printf("%4d  %.12f  %.12f  %.12f   %.1e\n", j + 1, w[j], sqrt(w[j]), exact, r);
        wrong |= !(r <= tolerance && fabs(w[j] - exact * exact) <= tolerance);
    }
    return wrong;
}
