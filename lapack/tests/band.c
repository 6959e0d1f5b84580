/* stev, sbev and sbgv in all their forms, with the least workspace. */

#include "subset.h"

typedef struct {
    int width;
    char uplo;
    Matrix stored;
} Band;

/* For i ≥ j. */
static double *entry(Band band, int i, int j)
{
    return band.uplo == 'U' ? at(band.stored, band.width + j - i, i) : at(band.stored, i - j, j);
}

static Band pack(Matrix full, int width, char uplo)
{
    Band band = {width, uplo, blank(width + 1, full.cols, 0)};
    FOR_ENTRIES(full)
        if (i >= j && i - j <= width)
            *entry(band, i, j) = *at(full, i, j);
    return band;
}

static int keeps_corner(Band band)
{
    int holds = keeps_spare_row(band.stored);
    FOR_ENTRIES(band.stored)
        if (band.uplo == 'U' ? i + j < band.width : i + j >= band.stored.cols)
            holds &= is_untouched(at(band.stored, i, j));
    return holds;
}

/* B = S*·S, where the rows of S up to the middle lie above the diagonal and the rest below. */
static void check_split_factor(Band band, Matrix b)
{
    Matrix s = identity(b.rows);
    int middle = (b.rows + band.width) / 2;
    FOR_ENTRIES(s)
        if (i >= j && i - j <= band.width)
            *(i < middle ? at(s, j, i) : at(s, i, j)) = *entry(band, i, j);
    CHECK(are_close(product(adjoint(s), s), b, b.rows));
}

/* Q takes the pencil to the tridiagonal matrix that is left in the band, and to I. */
static void check_reduction(Band band, Matrix q, Matrix a, Matrix b)
{
    Matrix t = identity(a.rows);
    FOR_ENTRIES(t)
        if (i == j || (i == j + 1 && band.width > 0))
            *at(t, i, j) = *at(t, j, i) = *entry(band, i, j);
    CHECK(are_close(transformed(q, a, q), t, a.rows));
    CHECK(are_close(transformed(q, b, q), identity(a.rows), a.rows));
}

static int solve_tridiagonal(char driver, char *jobz, char *range, Band a, Subset *s, double *w, Matrix z,
                             int *notes)
{
    int n = a.stored.cols, info = -99, v = *jobz == 'V' && n > 1;
    double *d = driver == ' ' || driver == 'd' ? w : reals(n), *e = reals(n - 1);
    for (int i = 0; i < n; i++) d[i] = *entry(a, i, i);
    for (int i = 1; i < n; i++) e[i - 1] = *entry(a, i, i - 1);
#define SOME BOUNDS(*s), w, PASS(z)
    if (driver == ' ') dstev_(jobz, &n, d, e, PASS(z), reals(2 * n - 2), &info);
    if (driver == 'd')
        dstevd_(jobz, &n, d, e, PASS(z), WORK(v ? 1 + 4 * n + n * n : 1), INTEGER_WORK(v ? 3 + 5 * n : 1), &info);
    if (driver == 'x') dstevx_(jobz, range, &n, d, e, SOME, reals(5 * n), integers(5 * n), notes, &info);
    if (driver == 'r') dstevr_(jobz, range, &n, d, e, SOME, notes, WORK(20 * n), INTEGER_WORK(10 * n), &info);
    return info;
}

static int solve_band(char driver, char *jobz, char *range, Band a, Band *b, Matrix q, Subset *s, double *w,
                      Matrix z, int *ifail)
{
    int n = a.stored.cols, info = -99, v = *jobz == 'V';
    int work = n == 1 ? 1 : v ? 1 + 5 * n + 2 * n * n : 2 * n, iwork = n > 1 && v ? 3 + 5 * n : 1;
#define STANDARD &a.uplo, &n, &a.width, PASS(a.stored)
#define PENCIL &a.uplo, &n, &a.width, &b->width, PASS(a.stored), PASS(b->stored)
#define EXPERT PASS(q), SOME, reals(7 * n), integers(5 * n), ifail, &info
    if (b == NULL) {
        if (driver == ' ') dsbev_(jobz, STANDARD, w, PASS(z), reals(3 * n - 2), &info);
        if (driver == 'd') dsbevd_(jobz, STANDARD, w, PASS(z), WORK(work), INTEGER_WORK(iwork), &info);
        if (driver == 'x') dsbevx_(jobz, range, STANDARD, EXPERT);
    } else {
        if (driver == ' ') dsbgv_(jobz, PENCIL, w, PASS(z), reals(3 * n), &info);
        if (driver == 'd') dsbgvd_(jobz, PENCIL, w, PASS(z), WORK(work), INTEGER_WORK(iwork), &info);
        if (driver == 'x') dsbgvx_(jobz, range, PENCIL, EXPERT);
    }
    return info;
}

enum { TRIDIAGONAL = -2, NO_B = -1 };

static void test_job(Trial trial, int job, char uplo, int ka, int kb, double *spectrum)
{
    char driver = JOBS[job].driver, jobz = JOBS[job].jobz, range = JOBS[job].range;
    int n = trial.n, is_subset = driver == 'x' || driver == 'r', *notes = integers(driver == 'r' ? 2 * n : n);
    Matrix full_a = random_hermitian(trial, ka, 0, 1);
    Matrix full_b = kb >= 0 ? random_hermitian(trial, kb, 2 * kb + 2, 2) : identity(n);
    Band a = pack(full_a, ka, uplo), b = pack(full_b, kb >= 0 ? kb : 0, uplo);
    Subset s = choose(range, n, spectrum);
    Matrix z = blank(n, count_of(s), 0), q = blank(n, n, 0);
    double *w = job == 0 ? spectrum : reals(n);
    *(kb >= 0 && job % 2 ? entry(b, 0, 0) : entry(a, n - 1, n - 1 - (n > 1 && ka > 0))) += trial.poison;

    is_refusing = trial.refuses_heap;
    int info = kb == TRIDIAGONAL ? solve_tridiagonal(driver, &jobz, &range, a, &s, w, z, notes)
                                 : solve_band(driver, &jobz, &range, a, kb >= 0 ? &b : NULL, q, &s, w, z, notes);
    is_refusing = 0;

    CHECK(keeps_corner(a) && keeps_corner(b) && keeps_spare_row(z) && keeps_spare_row(q));
    if (trial.poison != 0) {
        CHECK(info > 0 && isnan(w[0]) && (!is_subset || s.m == 0));
    } else if (CHECK(info == 0 && (!is_subset || s.m == count_of(s)))) {
        check_values(s, n, w, spectrum);
        if (kb >= 0 && kb < n) check_split_factor(b, full_b);
        if (jobz == 'N') CHECK(is_untouched(z.entries) && is_untouched(q.entries));
        if (jobz == 'V') check_definite_pairs(full_a, full_b, w, z);
        if (jobz == 'V' && driver == 'x') check_no_failures(notes, s.m);
        if (jobz == 'V' && driver == 'x' && kb != TRIDIAGONAL) check_reduction(a, q, full_a, full_b);
        if (jobz == 'V' && driver == 'r' && range == 'A') check_support(notes, z);
    }
    char options[40];
    sprintf(options, "%c%c%c%c, widths %d and %d", driver, jobz, range, uplo, ka, kb);
    finish(trial, "band", options);
}

/* At the small orders, some bands are wider than their matrices. */
static void test(Trial trial)
{
    static const int widths[][2] = {{1, TRIDIAGONAL}, {9, NO_B}, {5, 3}, {0, NO_B}, {0, 0}, {1, 1}, {9, 9}};
    double spectrum[LARGEST_ORDER] = {0};
    for (int k = 0; k < (trial.refuses_heap ? 3 : 7); k++)
        for (int job = 0; job < JOB_COUNT && (k == 0 || JOBS[job].driver != 'r'); job++)
            for (const char *uplo = k == 0 ? "L" : "UL"; *uplo; uplo++)
                test_job(trial, job, *uplo, widths[k][0], widths[k][1], spectrum);
}

/* Even the vectors of this order are too long for the stack, so they must come from `work`. */
static void test_long_string(char driver, int is_tridiagonal)
{
    enum { N = 10000 };
    Band a = {1, 'L', blank(2, N, 0)};
    FOR_ENTRIES(a.stored) *at(a.stored, i, j) = i == 0 ? 2 : -1;
    Subset s = {0, 0, 2, 3, -1};
    Matrix z = blank(N, 2, 0);
    double *w = reals(N), angle = acos(-1.0) / (N + 1);
    is_refusing = 1;
    int info = is_tridiagonal ? solve_tridiagonal(driver, "V", "I", a, &s, w, z, integers(N))
                              : solve_band(driver, "N", "I", a, NULL, z, &s, w, z, integers(N));
    is_refusing = 0;
    CHECK(info == 0 && s.m == 2);
    for (int k = 0; k < 2; k++) {
        CHECK_NEAR(w[k], 4 * pow(sin((k + 2) * angle / 2), 2), 20 * DBL_EPSILON);
        if (is_tridiagonal)
            CHECK_NEAR(fabs(*at(z, N / 4, k)), sqrt(2.0 / (N + 1)) * sin((N / 4 + 1) * (k + 2) * angle), 1e-9);
    }
    finish((Trial){N, 0, 1, 0}, is_tridiagonal ? "stev" : "sbev", (char[]){driver, 0});
}

int main(void)
{
    run_trials(test, 0);
    test_long_string('x', 1);
    test_long_string('r', 1);
    test_long_string('x', 0);
    return check_result();
}
