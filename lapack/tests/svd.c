/* gesvd and gesdd, for each job and shape, with the least workspace that they accept. */

#include "matrix.h"

static Matrix factor(char job, Matrix a, int rows, int cols)
{
    a = job == 'O' ? a : blank(rows, cols, a.is_complex);
    a.rows = rows;
    return columns(a, cols);
}

/* Without a `jobz`, it calls gesvd. The first call for a shape sets `known`. */
static void test_job(Trial trial, int m, int n, char jobz, char jobu, char jobvt, double *known)
{
    int k = m < n ? m : n, info = -99;
    Matrix full = random_matrix(m, n, trial.is_complex, 1), a = copy(full);
    Matrix u = factor(jobu, a, m, jobu == 'A' ? m : k), vh = factor(jobvt, a, jobvt == 'A' ? n : k, n);
    double *s = jobz == 'A' ? known : reals(k);
    at(a, m - 1, 0)[a.is_complex] += trial.poison;

    is_refusing = trial.refuses_heap;
#define ARRAYS &m, &n, PASS(a), s, PASS(u), PASS(vh)
    switch (2 * (jobz != ' ') + a.is_complex) {
    case 0: dgesvd_(&jobu, &jobvt, ARRAYS, WORK(5 * k), &info); break;
    case 1: zgesvd_(&jobu, &jobvt, ARRAYS, COMPLEX_WORK(3 * k), reals(5 * k), &info); break;
    case 2: dgesdd_(&jobz, ARRAYS, WORK(5 * k), integers(8 * k), &info); break;
    case 3: zgesdd_(&jobz, ARRAYS, COMPLEX_WORK(3 * k), reals(5 * k), integers(8 * k), &info); break;
    }
    is_refusing = 0;

    CHECK(keeps_spare_row(a) && keeps_spare_row(u) && keeps_spare_row(vh));
    if (trial.poison != 0) {
        CHECK(info == (jobz != ' ' && isnan(trial.poison) ? -4 : k) && isnan(s[0]));
    } else if (CHECK(info == 0)) {
        for (int j = 0; j < k; j++) {
            CHECK(s[j] >= (j + 1 < k ? s[j + 1] : 0));
            CHECK_NEAR(s[j], known[j], 30 * k * DBL_EPSILON * known[0]);
        }
        Matrix v = adjoint(vh), sigma = diagonal(k, s);
        CHECK(jobu == 'N' ? is_untouched(u.entries) : is_orthonormal(u));
        CHECK(jobvt == 'N' ? is_untouched(vh.entries) : is_orthonormal(v));
        if (jobu != 'N' && jobvt != 'N') {
            CHECK(are_close(product(full, columns(v, k)), product(columns(u, k), sigma), m + n));
        } else if (jobu != 'N' || jobvt != 'N') {
            Matrix scaled = jobu == 'N' ? product(full, columns(v, k)) : product(adjoint(full), columns(u, k));
            CHECK(are_close(product(adjoint(scaled), scaled), product(sigma, sigma), m + n));
        }
    }
    char options[40];
    sprintf(options, "%c%c%c, %d by %d", jobz, jobu, jobvt, m, n);
    finish(trial, jobz == ' ' ? "gesvd" : "gesdd", options);
}

static void test(Trial trial)
{
    double known[100];
    int shapes[][2] = {{trial.n, trial.n}, {2 * trial.n, trial.n / 2 + 1}, {trial.n / 2 + 1, 2 * trial.n}};
    for (int shape = 0; shape < 3; shape++) {
        int m = shapes[shape][0], n = shapes[shape][1];
        const char *jobs[] = {"AAA", "NNN", m >= n ? "OOS" : "OSO", " SO", " OS", " ON", " NO"};
        for (int k = 0; k < 7; k++)
            test_job(trial, m, n, jobs[k][0], jobs[k][1], jobs[k][2], known);
    }
}

int main(void)
{
    run_trials(test, 0);
    run_trials(test, 1);
    return check_result();
}
