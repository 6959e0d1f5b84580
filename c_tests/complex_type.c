/* eispack_complex is C's own complex type, and the header leaves the names of <complex.h> alone. */

#include "check.h"

#if defined(I) || defined(complex)
#error "eispack.h has included <complex.h>"
#endif

#include <complex.h>

int main(void)
{
    const double complex a[] = {2, I, -I, 2};
    double complex z[4];
    double w[2];

    CHECK_OK(eispack_hermitian_complex(2, 2, a, w, z));
    CHECK_NEAR(w[1], 3, 1e-14);
    CHECK_NEAR(cabs(z[3] / z[2] - I), 0, 1e-14);
    return check_result();
}
