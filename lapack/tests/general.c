/* geev, gees, ggev and gges, with the least workspace. */

#include "matrix.h"

typedef struct {
    int n, is_complex;
    Matrix full_a, full_b, a, b, left, right;
    /* In a complex problem `re` holds both parts. */
    double *re, *im, *beta;
} Problem;

static Problem problem(Trial trial, int is_pencil)
{
    int n = trial.n, c = trial.is_complex;
    Matrix a = random_matrix(n, n, c, 1), b = is_pencil ? random_matrix(n, n, c, 2) : identity(n);
    Problem p = {n, c, a, b, copy(a), copy(b), blank(n, n, c), blank(n, n, c),
                 reals(n + c * n), reals(n), is_pencil ? reals(n + c * n) : NULL};
    at(is_pencil && n % 2 ? p.b : p.a, 0, n - 1)[c] += trial.poison;
    return p;
}

static Scalar alpha(Problem p, int j)
{
    return p.is_complex ? ((Scalar *)p.re)[j] : p.re[j] + I * p.im[j];
}

static Scalar beta(Problem p, int j)
{
    return p.beta == NULL ? 1 : p.is_complex ? ((Scalar *)p.beta)[j] : p.beta[j];
}

/* A real driver stores a conjugate pair as two real columns. */
static Matrix unpacked(Problem p, Matrix z)
{
    Matrix x = blank(p.n, p.n, 1);
    FOR_ENTRIES(x) {
        double im = p.is_complex ? 0 : p.im[j];
        set(x, i, j, im == 0 ? get(z, i, j)
                     : im > 0 ? get(z, i, j) + I * get(z, i, j + 1) : get(z, i, j - 1) - I * get(z, i, j));
    }
    return x;
}

static void check_vectors(Problem p, int is_left)
{
    Matrix x = unpacked(p, is_left ? p.left : p.right);
    Matrix ax = product(is_left ? adjoint(p.full_a) : p.full_a, x);
    Matrix bx = product(is_left ? adjoint(p.full_b) : p.full_b, x);
    FOR_ENTRIES(x) {
        set(ax, i, j, get(ax, i, j) * (is_left ? conj(beta(p, j)) : beta(p, j)));
        set(bx, i, j, get(bx, i, j) * (is_left ? conj(alpha(p, j)) : alpha(p, j)));
    }
    CHECK(are_close(ax, bx, p.n));
    for (int j = 0; j < p.n; j++) {
        double squares = 0, largest_sum = 0;
        Scalar largest = 0;
        for (int i = 0; i < p.n; i++) {
            Scalar entry = get(x, i, j);
            squares += creal(entry * conj(entry));
            largest_sum = fmax(largest_sum, fabs(creal(entry)) + fabs(cimag(entry)));
            largest = cabs(entry) > cabs(largest) ? entry : largest;
        }
        CHECK_NEAR(p.beta == NULL ? squares : largest_sum, 1, 4 * (p.n + 1) * DBL_EPSILON);
        CHECK(p.beta != NULL || cimag(largest) == 0);
    }
}

static int has_answer(Trial trial, Problem p, int info)
{
    is_refusing = 0;
    CHECK(keeps_spare_row(p.a) && keeps_spare_row(p.b) && keeps_spare_row(p.left) && keeps_spare_row(p.right));
    if (trial.poison == 0)
        return CHECK(info == 0);
    CHECK(info == p.n && isnan(p.re[0]));
    return 0;
}

static void test_vectors(Trial trial, int is_pencil)
{
    Problem p = problem(trial, is_pencil);
    int n = p.n, info = -99;
    is_refusing = trial.refuses_heap;
#define INPUT "V", "V", &n, PASS(p.a)
#define SIDES PASS(p.left), PASS(p.right)
    switch (2 * is_pencil + p.is_complex) {
    case 0: dgeev_(INPUT, p.re, p.im, SIDES, WORK(4 * n), &info); break;
    case 1: zgeev_(INPUT, p.re, SIDES, COMPLEX_WORK(2 * n), reals(2 * n), &info); break;
    case 2: dggev_(INPUT, PASS(p.b), p.re, p.im, p.beta, SIDES, WORK(8 * n), &info); break;
    case 3: zggev_(INPUT, PASS(p.b), p.re, p.beta, SIDES, COMPLEX_WORK(2 * n), reals(8 * n), &info); break;
    }
    if (has_answer(trial, p, info)) {
        check_vectors(p, 0);
        check_vectors(p, 1);
    }
    finish(trial, is_pencil ? "ggev" : "geev", "");
}

/* No beta is negative, so the first argument of any `select` tells the half-plane. */
static int is_stable(const double *re)
{
    return *re < 0;
}

static void test_schur_form(Trial trial, int is_pencil)
{
    Problem p = problem(trial, is_pencil);
    int n = p.n, info = -99, sdim = -1, *bwork = integers(n);
    union {
        int (*function)(const double *);
        void *address;
    } select = {is_stable};
    is_refusing = trial.refuses_heap;
#define SORTED "V", "S", select.address, &n, PASS(p.a)
    switch (2 * is_pencil + p.is_complex) {
    case 0: dgees_(SORTED, &sdim, p.re, p.im, PASS(p.right), WORK(3 * n), bwork, &info); break;
    case 1: zgees_(SORTED, &sdim, p.re, PASS(p.right), COMPLEX_WORK(2 * n), reals(n), bwork, &info); break;
    case 2: dgges_("V", SORTED, PASS(p.b), &sdim, p.re, p.im, p.beta, SIDES, WORK(8 * n + 16), bwork, &info); break;
    case 3:
        zgges_("V", SORTED, PASS(p.b), &sdim, p.re, p.beta, SIDES, COMPLEX_WORK(2 * n), reals(8 * n), bwork, &info);
    }
    if (has_answer(trial, p, info)) {
        Matrix q = is_pencil ? p.left : p.right;
        CHECK(is_orthonormal(q) && is_orthonormal(p.right));
        CHECK(are_close(transformed(q, p.full_a, p.right), p.a, n));
        CHECK(are_close(transformed(q, p.full_b, p.right), p.b, n));
        FOR_ENTRIES(p.a) {
            int is_pair = !p.is_complex && p.im[j] > 0;
            if (i > j)
                CHECK(get(p.b, i, j) == 0 && (get(p.a, i, j) != 0) == (is_pair && i == j + 1));
            if (i == j)
                CHECK((creal(alpha(p, j) / beta(p, j)) < 0) == (j < sdim));
            if (i == j && (p.is_complex || p.im[j] == 0))
                CHECK(alpha(p, j) == get(p.a, j, j) && beta(p, j) == get(p.b, j, j));
        }
    }
    finish(trial, is_pencil ? "gges" : "gees", "");
}

static void test(Trial trial)
{
    for (int is_pencil = 0; is_pencil < 2; is_pencil++) {
        test_vectors(trial, is_pencil);
        test_schur_form(trial, is_pencil);
    }
}

int main(void)
{
    run_trials(test, 0);
    run_trials(test, 1);
    return check_result();
}
