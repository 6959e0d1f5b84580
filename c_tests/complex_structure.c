/* For a compiler without complex types, eispack_complex is a structure with the same layout.
 *
 * Flags: -D__STDC_NO_COMPLEX__
 */

#include "check.h"

int main(void)
{
    const eispack_complex a[] = {{2, 0}, {0, 1}, {0, -1}, {2, 0}};
    eispack_complex z[4];
    double w[2];

    CHECK_OK(eispack_hermitian_complex(2, 2, a, w, z));
    CHECK_NEAR(w[1], 3, 1e-14);
    /* The second component is i times the first. */
    CHECK_NEAR(hypot(z[2].re, z[2].im), sqrt(0.5), 1e-14);
    CHECK_NEAR(hypot(z[3].re + z[2].im, z[3].im - z[2].re), 0, 1e-14);
    return check_result();
}
