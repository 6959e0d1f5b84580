/* An interval has its upper end and not its lower, at any scale, with the heap and without. */

#include "subset.h"

/* The eigenvalues are the integers from −2, in this unit: shuffled on the diagonal, or in blocks of
 * order 2 whose Sturm counts are exact. The ends are in that unit too. */
static void expect(Trial trial, int has_blocks, double unit, double lower, double upper)
{
    int n = trial.n;
    double least = fmax(-2, floor(lower) + 1), count = fmax(0, fmin(n - 3, floor(upper)) - least + 1);
    for (int family = 0; family < 3; family++) {
        double *d = reals(n), *e = reals(n), *w = reals(n), *work = reals(8 * n);
        int info = -99, *iwork = integers(5 * n), *ifail = integers(n);
        Matrix a = identity(n), band = blank(2, n, 0), z = blank(n, n, 0), q = blank(n, n, 0);
        for (int i = 0; i < n; i++) {
            int is_in_block = has_blocks && (i | 1) < n;
            double value = is_in_block ? (i | 1) - 2.5 : (has_blocks ? i : 7 * i % n) - 2;
            *at(a, i, i) = *at(band, 0, i) = d[i] = unit * value;
            *at(band, 1, i) = e[i] = is_in_block && i % 2 == 0 ? unit / 2 : 0;
            if (i > 0)
                *at(a, i - 1, i) = e[i - 1];
        }
        double first = d[0];
        Subset s = {unit * lower, unit * upper, 0, 0, -1};
        is_refusing = trial.refuses_heap;
#define REST BOUNDS(s), w, PASS(z), work
        if (family == 0) dstevx_("V", "V", &n, d, e, REST, iwork, ifail, &info);
        if (family == 1) dsbevx_("V", "V", "L", &n, INT(1), PASS(band), PASS(q), REST, iwork, ifail, &info);
        if (family == 2) dsyevx_("v", "v", "u", &n, PASS(a), REST, INT(8 * n), iwork, ifail, &info);
        is_refusing = 0;
        if (CHECK(info == 0 && s.m == count && d[0] == first))
            for (int k = 0; k < s.m; k++)
                CHECK_NEAR(w[k] / unit, least + k, 4 * n * DBL_EPSILON);
        char options[100];
        sprintf(options, "(%g, %g] times %g, blocks %d: %d found", lower, upper, unit, has_blocks, s.m);
        finish(trial, (const char *[]){"stevx", "sbevx", "syevx"}[family], options);
    }
}

int main(void)
{
    static const double ends[][2] = {{-2, 0}, {0, 2}, {-1, 1}, {-3, -2}, {0.25, 0.5}, {-INFINITY, 0}, {0, INFINITY}};
    static const Trial trials[] = {{1, 0, 0, 0}, {5, 0, 0, 0}, {40, 0, 0, 0}, {100, 0, 1, 0}};
    for (int t = 0; t < 4; t++) {
        for (int k = 0; k < 7; k++)
            for (int exponent = -900; exponent <= 900; exponent += 900)
                for (int has_blocks = 0; has_blocks < 2; has_blocks++)
                    expect(trials[t], has_blocks, ldexp(1, exponent), ends[k][0], ends[k][1]);
        expect(trials[t], 1, 1, -DBL_MAX, DBL_MAX);
    }
    return check_result();
}
