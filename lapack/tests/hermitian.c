/* syev, heev, sygv and hegv in all their forms, with the least workspace. */

#include "subset.h"

static int is_stored(char uplo, int i, int j)
{
    return uplo == 'U' ? i <= j : i >= j;
}

/* The imaginary parts of the diagonal are not to be read either. */
static Matrix triangle(Matrix full, char uplo)
{
    Matrix a = blank(full.rows, full.cols, full.is_complex);
    FOR_ENTRIES(a)
        if (i == j)
            *at(a, i, i) = *at(full, i, i);
        else if (is_stored(uplo, i, j))
            set(a, i, j, get(full, i, j));
    return a;
}

static int keeps_other_triangle(Matrix a, char uplo)
{
    int holds = keeps_spare_row(a);
    FOR_ENTRIES(a) holds &= is_stored(uplo, i, j) || is_untouched(at(a, i, j));
    return holds;
}

/* `notes` is `isuppz` or `ifail`. The standard problem has no B. */
static int solve(char driver, char *jobz, char *range, char *uplo, Matrix a, Matrix *b, Subset *s, double *w,
                 Matrix z, int *notes)
{
    int n = a.rows, info = -99, v = *jobz == 'V';
    int work = n == 1 ? 1 : v ? 1 + 6 * n + 2 * n * n : 2 * n + 1, iwork = n > 1 && v ? 3 + 5 * n : 1;
    int cwork = n == 1 ? 1 : v ? 2 * n + n * n : n + 1, rwork = n > 1 && v ? 1 + 5 * n + 2 * n * n : n;
#define STANDARD uplo, &n, PASS(a)
#define PENCIL STANDARD, PASS(*b)
#define SOME BOUNDS(*s), w, PASS(z)
#define HALVES COMPLEX_WORK(cwork), WORK(rwork), INTEGER_WORK(iwork), &info
#define EXPERT COMPLEX_WORK(2 * n), reals(7 * n), integers(5 * n), notes, &info
    if (!a.is_complex && b == NULL) {
        if (driver == ' ') dsyev_(jobz, STANDARD, w, WORK(3 * n - 1), &info);
        if (driver == 'd') dsyevd_(jobz, STANDARD, w, WORK(work), INTEGER_WORK(iwork), &info);
        if (driver == 'x') dsyevx_(jobz, range, STANDARD, SOME, WORK(8 * n), integers(5 * n), notes, &info);
        if (driver == 'r') dsyevr_(jobz, range, STANDARD, SOME, notes, WORK(26 * n), INTEGER_WORK(10 * n), &info);
    } else if (b == NULL) {
        if (driver == ' ') zheev_(jobz, STANDARD, w, COMPLEX_WORK(2 * n - 1), reals(3 * n - 2), &info);
        if (driver == 'd') zheevd_(jobz, STANDARD, w, HALVES);
        if (driver == 'x') zheevx_(jobz, range, STANDARD, SOME, EXPERT);
        if (driver == 'r')
            zheevr_(jobz, range, STANDARD, SOME, notes, COMPLEX_WORK(2 * n), WORK(24 * n), INTEGER_WORK(10 * n), &info);
    } else if (!a.is_complex) {
        if (driver == ' ') dsygv_(INT(1), jobz, PENCIL, w, WORK(3 * n - 1), &info);
        if (driver == 'd') dsygvd_(INT(1), jobz, PENCIL, w, WORK(work), INTEGER_WORK(iwork), &info);
        if (driver == 'x') dsygvx_(INT(1), jobz, range, PENCIL, SOME, WORK(8 * n), integers(5 * n), notes, &info);
    } else {
        if (driver == ' ') zhegv_(INT(1), jobz, PENCIL, w, COMPLEX_WORK(2 * n - 1), reals(3 * n - 2), &info);
        if (driver == 'd') zhegvd_(INT(1), jobz, PENCIL, w, HALVES);
        if (driver == 'x') zhegvx_(INT(1), jobz, range, PENCIL, SOME, EXPERT);
    }
    return info;
}

static void check_cholesky_factor(Matrix stored, char uplo, Matrix b)
{
    Matrix factor = copy(stored);
    FOR_ENTRIES(factor)
        if (!is_stored(uplo, i, j))
            set(factor, i, j, 0);
    Matrix upper = uplo == 'U' ? factor : adjoint(factor);
    CHECK(are_close(product(adjoint(upper), upper), b, b.rows));
    CHECK(keeps_other_triangle(stored, uplo));
}

static void test_job(Trial trial, int job, char uplo, int is_pencil, double *spectrum)
{
    char driver = JOBS[job].driver, jobz = JOBS[job].jobz, range = JOBS[job].range;
    int n = trial.n, is_subset = driver == 'x' || driver == 'r', *notes = integers(driver == 'r' ? 2 * n : n);
    Matrix full_a = random_hermitian(trial, n, 0, 1);
    Matrix full_b = is_pencil ? random_hermitian(trial, n, n + 2, 2) : identity(n);
    Matrix a = triangle(full_a, uplo), b = triangle(full_b, uplo);
    Subset s = choose(range, n, spectrum);
    Matrix z = is_subset ? blank(n, count_of(s), trial.is_complex) : a;
    double *w = job == 0 ? spectrum : reals(n);
    *at(is_pencil && job % 2 ? b : a, uplo == 'U' ? 0 : n - 1, uplo == 'U' ? n - 1 : 0) += trial.poison;

    is_refusing = trial.refuses_heap;
    int info = solve(driver, &jobz, &range, &uplo, a, is_pencil ? &b : NULL, &s, w, z, notes);
    is_refusing = 0;

    if (trial.poison != 0) {
        CHECK(info > 0 && isnan(w[0]) && (!is_subset || s.m == 0));
    } else if (CHECK(info == 0 && (!is_subset || s.m == count_of(s)))) {
        check_values(s, n, w, spectrum);
        CHECK(keeps_spare_row(z) && (keeps_other_triangle(a, uplo) || (jobz == 'V' && !is_subset)));
        if (is_pencil) check_cholesky_factor(b, uplo, full_b);
        if (jobz == 'V') check_definite_pairs(full_a, full_b, w, z);
        if (jobz == 'V' && driver == 'x') check_no_failures(notes, s.m);
        if (jobz == 'V' && driver == 'r' && range == 'A') check_support(notes, z);
    }
    finish(trial, is_pencil ? "hegv" : "heev", (char[]){driver, jobz, range, uplo, 0});
}

static void test(Trial trial)
{
    double spectrum[LARGEST_ORDER] = {0};
    for (int is_pencil = 0; is_pencil < 2; is_pencil++)
        for (int job = 0; job < JOB_COUNT && !(is_pencil && JOBS[job].driver == 'r'); job++)
            for (const char *uplo = "UL"; *uplo; uplo++)
                test_job(trial, job, *uplo, is_pencil, spectrum);
}

/* `info` names the minor, and A is still there for another method. */
static void test_indefinite(Trial trial, char uplo)
{
    int n = trial.n;
    Matrix full = random_hermitian(trial, n, 0, 1), a = copy(full);
    Matrix b = triangle(random_hermitian(trial, n, n + 2, 2), uplo);
    *at(b, n - 3, n - 3) = -1;
    CHECK(solve('d', "V", "A", &uplo, a, &b, NULL, reals(n), a, NULL) == n + n - 2);
    CHECK(are_close(a, full, 1));
    finish(trial, "hegvd", "with an indefinite B");
}

int main(void)
{
    for (int is_complex = 0; is_complex < 2; is_complex++) {
        run_trials(test, is_complex);
        test_indefinite((Trial){5, is_complex, 0, 0}, 'U');
        test_indefinite((Trial){70, is_complex, 0, 0}, 'L');
    }
    return check_result();
}
