/* A C program for any flavour. The eigenvalues are 1 and 3. */

#include <eispack.h>

int main(void)
{
    eispack_real a[] = {2, 1, 1, 2}, w[2];

    if (eispack_rs(2, 2, a, w, 0, NULL, NULL, NULL) != 0)
        return 1;
    return !(eispack_pythag(w[0] - 1, w[1] - 3) <= eispack_epslon(12));
}
