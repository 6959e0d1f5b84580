/* A plug-in for any flavour, with the name PLUGIN. It returns 0 if it finds the eigenvalues 1 and 3. */

#include <eispack_f2c.h>

int PLUGIN(void)
{
    /* Another flavour would take each integer with its neighbour, or half of it. */
    eispack_int sizes[] = {2, 2, 0, -1}, ierr = -1;
    eispack_real a[8] = {2, 1, 1, 2}, w[4] = {0}, scratch[8];

    rs_(sizes, sizes + 1, a, w, sizes + 2, a, scratch, scratch + 4, &ierr);
    return !(ierr == 0 && w[0] > 0.999 && w[0] < 1.001 && w[1] > 2.999 && w[1] < 3.001);
}
